import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { Goal } from '../../src-main/solver/goal/goal';
import { Run } from '../../src-main/solver/goal/run';
import type { Problem } from '../../src-main/solver/problem/problem';
import { BALANCE } from '../../src-main/solver/problem/rows';
import { copyOf, type Schedule } from '../../src-main/solver/problem/schedule';
import { problemWithin, spliced } from '../../src-main/solver/problem/window';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { mediumCases } from './drawn/medium-cases';
import { propertyRuns } from './exhaustive/tiny-cases';

const WINDOWS_A_CASE = 6;

/** Without what most commitments would miss, so that nearly all have a dispatch. */
function forgiving(input: Case): Case {
  const { reserve: _, co2CapTonnes: __, fuelCaps: ___, reserveProducts, ...scenario } = input.scenario;
  const imbalance = { shortPrice: 500, surplusPrice: 500 };
  const products = reserveProducts?.map((product) => ({ ...product, shortfallPrice: 100 }));
  return { ...input, scenario: { ...scenario, imbalance, reserveProducts: products } };
}

/** What each resource does at prices that swing enough to start and stop it. */
function drawSchedules({ rows, resources, periodHours }: Problem, draw: Draw): Schedule[] | undefined {
  const prices = new Float64Array(rows.count);
  let price = 0;
  for (const { index } of rows.of(BALANCE))
    prices[index] = price = draw.chance(6) ? price : periodHours * draw.oneOf(300, -300, 40);
  const schedules = resources.map((resource) => {
    const { schedule } = resource.respond({ rows: prices, penalty: 0 });
    return schedule && copyOf(resource.columnOf(schedule));
  });
  return schedules.every(Boolean) ? schedules : undefined;
}

function checkedPlan(input: Case, schedules: (problem: Problem) => Schedule[] | undefined) {
  const options = { method: 'fmsg', gap: 0, timeLimitSeconds: 60 } as const;
  const run = new Run({ case: input, options }, Infinity, (event) =>
    expect(event).not.toMatchObject({ kind: 'refused' }),
  );
  const commitment = schedules(run.problem);
  const { dispatched } = commitment ? run.tryCommitment(commitment) : {};
  if (dispatched) expect(dispatched.cost).toBeCloseTo(run.cost, 2);
  return { problem: run.problem, columns: run.best?.columns };
}

it('a window holds the plan that it is cut from, and what is spliced from it passes the checker or has no dispatch', async () => {
  const seen = { windows: 0, splices: 0 };
  const draws = drawnBy(400, (draw) => draw);
  const fits = fc.property(mediumCases.map(forgiving), draws, (input, draw) => {
    const { problem, columns } = checkedPlan(input, (whole) => drawSchedules(whole, draw));
    for (let left = columns ? WINDOWS_A_CASE : 0; left > 0; left--) {
      const from = draw.whole(0, problem.periods - 2);
      const window = { from, to: draw.whole(from + 2, problem.periods) };
      const within = problemWithin(problem, columns, window);
      expect(
        new Goal(within.problem, 0, Infinity).tryCommitment(within.plan).dispatched,
        `${from} to ${window.to}`,
      ).toBeDefined();
      const other = drawSchedules(within.problem, draw);
      expect(other).toBeDefined();
      seen.windows++;
      if (checkedPlan(input, () => spliced(problem, columns, window, other)).columns) seen.splices++;
    }
  });
  await fc.assert(fits, { ...propertyRuns(repeats(60)), endOnFailure: true });
  expect(seen.splices).toBeGreaterThan(seen.windows / 2);
});
