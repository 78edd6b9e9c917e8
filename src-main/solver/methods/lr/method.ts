import { dualValueOfTheRest } from '../../dual/dual-function';
import { meritOrderPrices } from '../../dual/merit-order';
import type { Run } from '../../goal/run';
import { PenalisedPoint } from '../../heuristics/penalised-point';
import { repair } from '../../heuristics/repair';
import { norm } from '../../math/vectors';
import { findAnyPlan } from '../../milp/any-plan';
import type { Problem } from '../../problem/problem';
import type { Column } from '../../problem/schedule';

/** Far more than the step's halving usually leaves. */
const MOST_ITERATIONS = 2000;
/** A repair costs about as much as sixty iterations. */
const REPAIR_EVERY = 100;
/** The step is halved after this many iterations without a better bound, and the method ends below the smallest. */
const PATIENCE = 25;
const SMALLEST_STEP_FACTOR = 1e-4;
/** Polyak's step aims at the best plan, but no further than this share above the bound: a poor plan would overshoot. */
const AIM_SHARE = 0.05;

/** The paper's baseline: subgradient steps (Polyak's) on the ordinary dual, and a repair to a valid plan. */
export async function solveByRelaxation(run: Run): Promise<void> {
  const { problem } = run;
  const { leastPrice } = problem.rows;
  let prices = meritOrderPrices(problem);
  let stepFactor = 1;
  let waited = 0;
  for (
    let iteration = 1;
    iteration <= MOST_ITERATIONS && stepFactor > SMALLEST_STEP_FACTOR && !run.isOver;
    iteration++
  ) {
    const { dualValue, x } = relax(problem, prices);
    waited = dualValue > run.lowerBound ? 0 : waited + 1;
    run.raiseBound(dualValue);
    if (!x) return;
    if (waited > 0 && waited % PATIENCE === 0) stepFactor /= 2;

    const f = x.surplus.map((mw, row) => (mw > 0 && prices[row] === leastPrice[row] ? 0 : mw));
    const violation = norm(f);
    const target = Math.min(
      run.cost,
      run.lowerBound + AIM_SHARE * Math.max(Math.abs(run.lowerBound), problem.priceScale),
    );
    const step = violation > 0 ? (stepFactor * (target - dualValue)) / violation ** 2 : 0;
    run.emit({ kind: 'step', step: { iteration, dualValue, violation, step } });
    if (iteration % REPAIR_EVERY === 1 || violation === 0) repair(run, x, prices);
    if (violation === 0) break;
    prices = prices.map((price, row) => Math.max(leastPrice[row], price - step * f[row]));
  }
  if (!run.best && !run.isOver) await findAnyPlan(run);
}

function relax(problem: Problem, prices: Float64Array) {
  let dualValue = dualValueOfTheRest(problem, prices);
  const columns: Column[] = [];
  for (const resource of problem.scheduled) {
    const { value, schedule } = resource.respond({ rows: prices, penalty: 0 });
    dualValue += value;
    if (!schedule) return { dualValue };
    columns.push(resource.columnOf(schedule));
  }
  return { dualValue, x: new PenalisedPoint(problem, columns, prices) };
}
