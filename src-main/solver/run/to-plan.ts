import { seriesAt, type Case } from '../../model/case';
import type { Plan } from '../../model/plan';
import { tidy } from '../dispatch/dispatch';
import type { Problem } from '../problem/problem';
import type { Schedule } from '../unit/schedule';

/** Names the schedules, and splits the other supply by source. Renewables share a curtailment in proportion. */
export function toPlan(
  { plant, scenario }: Case,
  problem: Problem,
  schedules: Schedule[],
  otherMw: Float64Array,
): Plan {
  const sources = problem.others.map((other, t) => {
    const used = { renewablesShare: 0, boughtMw: 0, soldMw: 0 };
    let leftMw = otherMw[t] - other.baseMw;
    for (const block of other.blocks) {
      const mw = Math.max(0, Math.min(block.mw, leftMw));
      leftMw -= block.mw;
      if (block.source === 'renewables') used.renewablesShare = mw / block.mw;
      else if (block.source === 'bought') used.boughtMw = mw;
      else used.soldMw = block.mw - mw;
    }
    // Where the two prices are equal, buying and selling at once costs nothing, and means nothing.
    const bothMw = Math.min(used.boughtMw, used.soldMw);
    return { ...used, boughtMw: tidy(used.boughtMw - bothMw), soldMw: tidy(used.soldMw - bothMw) };
  });
  const plan: Plan = {
    units: schedules.map(({ on, mw }, i) => ({
      name: plant.units[i].name,
      on: Array.from(on, (isOn) => (isOn ? 1 : 0)),
      mw: Array.from(mw),
    })),
  };
  if (scenario.renewables?.length) {
    plan.renewables = scenario.renewables.map(({ name, minMw = 0, maxMw }) => ({
      name,
      mw: sources.map(({ renewablesShare }, t) =>
        tidy(seriesAt(minMw, t) + renewablesShare * (seriesAt(maxMw, t) - seriesAt(minMw, t))),
      ),
    }));
  }
  if (scenario.market?.buy) plan.boughtMw = sources.map((used) => used.boughtMw);
  if (scenario.market?.sell) plan.soldMw = sources.map((used) => used.soldMw);
  return plan;
}
