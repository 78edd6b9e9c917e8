import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { keptCase, keptPlan } from '../../src-main/model/plan/kept';
import { nextDay } from '../../src-main/model/plan/next-day';
import { rollCase } from '../../src-main/model/plan/roll';
import { slicePlan } from '../../src-main/model/plan/slice-plan';
import { validateCase } from '../../src-main/model/validation';
import { solve } from '../../src-main/solver/host/solve';
import { repeats } from '../support/effort';
import { mediumCases, shortCases } from './drawn/medium-cases';

const GAP = 1e-5;
const solved = (planned) => solve({ case: planned, options: { method: 'fmsg', gap: GAP, timeLimitSeconds: 60 } });

async function expectToRoll(planned, best, from) {
  const where = `from ${from} of ${JSON.stringify(planned)}`;
  const rolled = rollCase(planned, best, from).case;
  expect(validateCase(rolled).faults ?? [], where).toEqual([]);
  const rest = checkPlan(rolled, slicePlan(best, from));
  expect(rest.findings, where).toEqual([]);
  expect((await solved(rolled)).cost, where).toBeLessThanOrEqual(rest.cost + 2 * GAP * Math.abs(rest.cost) + 0.01);

  const lookAheadPeriods = rolled.scenario.demandMw.length;
  const ahead = { ...planned, scenario: { ...planned.scenario, lookAheadPeriods } };
  expect(checkPlan(keptCase(ahead), keptPlan(ahead, best)).findings, where).toEqual([]);
  // The kept part does not know of a stop just after it, whose limit lessens the reserve that can be reached.
  const unheld = (someCase, plan) => explainPlan(someCase, plan).costByKind.reserveNotHeld ?? 0;
  const unseen =
    unheld(planned, best) - unheld(keptCase(ahead), keptPlan(ahead, best)) - unheld(rolled, slicePlan(best, from));
  const stops = best.units.some(({ on }) => on[from - 2] && !on[from - 1]);
  expect(explainPlan(ahead, best).keptCost + rest.cost + (stops ? unseen : 0), where).toBeCloseTo(best.cost, 2);
  expect(nextDay(ahead, best).scenario.initial, where).toEqual(rolled.scenario.initial);
}

it.each([
  ['short', shortCases, 80],
  ['medium', mediumCases, 12],
])(
  'from any period, the rest of the best plan of a %s case is valid, and solving again costs no more',
  async (_, cases, count) => {
    let rolls = 0;
    for (const planned of await fc.sample(cases, { seed: 14, numRuns: repeats(count, Math.ceil(count / 6)) })) {
      const best = await solved(planned);
      if (!best.units) continue;
      for (let from = 2; from <= planned.scenario.demandMw.length; from++, rolls++)
        await expectToRoll(planned, best, from);
    }
    expect(rolls).toBeGreaterThan(4);
  },
  300_000,
);
