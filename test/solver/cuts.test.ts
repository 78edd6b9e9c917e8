import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { Case } from '../../src-main/model/case';
import type { Plan } from '../../src-main/model/plan';
import { separateCuts } from '../../src-main/solver/lagrangian/cuts';
import { obeys, phaseAt, PHASES } from '../../src-main/solver/unit/schedule';
import { solveToVerdict } from '../soak/verdict';
import { shortCases } from './drawn/medium-cases';
import { extremePlans } from './exhaustive/exhaustive-search';
import { isSearchable, propertyRuns, tinyCases } from './exhaustive/tiny-cases';

vi.mock('../../src-main/solver/lagrangian/cuts', { spy: true });

/** Every cut that a solve makes. `surplusOf` is by how much a plan keeps it; a cut in the tree binds only its branch. */
async function cutsMadeFor(small: Case) {
  const spy = vi.mocked(separateCuts).mockClear();
  await solveToVerdict(small, { method: 'fmsg', gap: 0, timeLimitSeconds: 60 });
  return spy.mock.calls.flatMap(([{ units, others }, { allowed }], call) =>
    spy.mock.results[call].value.map(({ period, byPhase, byBlock, need }) => ({
      period,
      isInBranch: units.some((unit, i) => unit.allowed !== allowed[i]),
      hasOtherSupply: byBlock.some((rate) => rate !== 0),
      binds: (plan: Plan) => units.every((unit, i) => obeys(unit, plan.units[i], allowed[i])),
      surplusOf(plan: Plan) {
        let given = 0;
        let leftMw = small.scenario.demandMw[period] - others[period].baseMw;
        plan.units.forEach(({ on, mw }, i) => {
          if (on[period]) given += byPhase[i * PHASES + phaseAt(units[i], on, period)];
          leftMw -= mw[period];
        });
        others[period].blocks.forEach(({ mw }, k) => {
          given += byBlock[k] * Math.max(0, Math.min(mw, leftMw));
          leftMw -= mw;
        });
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
