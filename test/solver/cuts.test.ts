import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { Case } from '../../src-main/model/case';
import type { Plan } from '../../src-main/model/plan';
import { separateCuts } from '../../src-main/solver/dual/cuts';
import { BALANCE } from '../../src-main/solver/problem/rows';
import { IDLE } from '../../src-main/solver/problem/schedule';
import { blocksTaken } from '../../src-main/solver/problem/stacked-resource';
import { solveToVerdict } from '../soak/verdict';
import { shortCases } from './drawn/medium-cases';
import { extremePlans } from './exhaustive/exhaustive-search';
import { isSearchable, propertyRuns, tinyCases } from './exhaustive/tiny-cases';

vi.mock('../../src-main/solver/dual/cuts', { spy: true });

/** Every cut that a solve makes. `surplusOf` is by how much a plan keeps it; a cut in the tree binds only its branch. */
async function cutsMadeFor(small: Case) {
  const spy = vi.mocked(separateCuts).mockClear();
  await solveToVerdict(small, { method: 'fmsg', gap: 0, timeLimitSeconds: 60 });
  const scheduleOf = ({ on, mw }) => ({ state: on, mw });
  return spy.mock.calls.flatMap(([{ scheduled, firstPhase, stacksIn, rows }, { allowed }], call) =>
    spy.mock.results[call].value.map(({ period, byPhase, terms, need }) => ({
      period,
      isInBranch: scheduled.some((resource, i) => resource.allowed !== allowed[i]),
      hasOtherSupply: terms.length > 0,
      binds: (plan: Plan) =>
        scheduled.every((resource, i) =>
          allowed[i].every((may, t) => may & resource.regionsAt(scheduleOf(plan.units[i]), t)),
        ),
      surplusOf(plan: Plan) {
        let given = 0;
        let leftMw = small.scenario.demandMw[period];
        plan.units.forEach((unit, i) => {
          const phase = scheduled[i].phaseAt(scheduleOf(unit), period);
          if (phase !== IDLE) given += byPhase[firstPhase[i] + phase];
          leftMw -= unit.mw[period];
        });
        const [supply] = stacksIn[rows.at(BALANCE, period).index];
        const takenMw = blocksTaken(supply, leftMw);
        for (const { index, rate } of terms) given += rate * takenMw[index - supply.firstBlock];
        return given - need;
      },
    })),
  );
}

// With the commitment fixed, a cut only rises, or only falls, with its period's other supply. So it holds for every
// valid plan if it holds for the two extremes of every commitment.
it.each([
  ['tiny', tinyCases],
  ['short', shortCases.filter(isSearchable)],
])('every cut holds for every valid plan of %s cases', async (_, cases) => {
  const seen = { cuts: 0, inBranch: 0, withOtherSupply: 0, tight: 0 };
  const holds = fc.property(cases, async (small) => {
    const plansByPeriod: Plan[][] = [];
    for (const cut of await cutsMadeFor(small)) {
      const plans = (plansByPeriod[cut.period] ??= extremePlans(small, cut.period)).filter(cut.binds);
      if (plans.length === 0) continue;
      const leastSurplus = Math.min(...plans.map(cut.surplusOf));
      expect(leastSurplus).toBeGreaterThan(-1e-6);
      seen.cuts++;
      seen.inBranch += Number(cut.isInBranch);
      seen.withOtherSupply += Number(cut.hasOtherSupply);
      seen.tight += Number(leastSurplus < 1e-3);
    }
  });
  await fc.assert(holds, propertyRuns(300));
  expect(seen.cuts).toBeGreaterThan(100);
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(10);
});
