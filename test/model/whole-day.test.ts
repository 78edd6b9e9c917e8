import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { remainingCase } from '../../src-main/model/plan/carry-over';
import { planIn } from '../../src-main/model/plan/parts';
import { slicePlan } from '../../src-main/model/plan/slice-plan';
import { revisedDay } from '../../src-main/model/replan/changes';
import { partsOf } from '../../src-main/model/replan/parts';
import { joinSchedule } from '../support/join-schedule';
import { solve } from '../../src-main/solver/host/solve';
import { shortCases } from '../solver/drawn/medium-cases';
import { repeats } from '../support/effort';

it('a revision that keeps its plan joins into the same day, after any period', async () => {
  let plans = 0;
  for (const planned of await fc.sample(shortCases, { seed: 14, numRuns: repeats(40) })) {
    const result = await solve({ case: planned, options: { method: 'fmsg', gap: 0.01, timeLimitSeconds: 2 } });
    if (!result.units) continue;
    const plan = planIn(result);
    for (const periods of planned.scenario.demandMw.keys()) {
      const past = { parts: [{ case: planned, plan, periods }], ownScenario: planned.scenario, trips: [], reason: '' };
      const run = { case: remainingCase(planned, plan, periods), result: slicePlan(plan, periods + 1), past };
      const { after, orders, energies, inputs } = revisedDay(past, partsOf(run));
      expect(
        { cost: after.cost, orders, energies, inputs, findings: joinSchedule([run]).findings },
        `after ${periods} of ${JSON.stringify(planned)}`,
      ).toEqual({ cost: expect.closeTo(result.cost, 2), orders: [], energies: [], inputs: [], findings: [] });
    }
    plans++;
  }
  expect(plans).toBeGreaterThan(3);
}, 120_000);
