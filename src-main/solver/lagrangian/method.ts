import { norm } from '../fmsg/core';
import { findAnyPlan } from '../milp/any-plan';
import type { Problem } from '../problem/problem';
import type { Run } from '../run/run';
import { UnitProgramme } from '../unit/programme';
import { columnOf, type Column } from '../unit/schedule';
import { dualValueWithoutUnits } from './dual-function';
import { meritOrderPrices } from './merit-order';
import { PenalisedPoint } from './penalised-point';
import { repair } from './repair';

const MOST_ITERATIONS = 2000;
const REPAIR_EVERY = 100;
/** The step is halved after this many iterations without a better bound, and the method ends below the smallest. */
const PATIENCE = 25;
const SMALLEST_STEP_FACTOR = 1e-4;

/** The paper's baseline: subgradient steps (Polyak's) on the ordinary dual, and a repair to a valid plan. */
export async function solveByRelaxation(run: Run): Promise<void> {
  const { problem } = run;
  const programme = new UnitProgramme(problem.periods);
  let prices = meritOrderPrices(problem);
  let stepFactor = 1;
  let waited = 0;
  for (
    let iteration = 1;
    iteration <= MOST_ITERATIONS && stepFactor > SMALLEST_STEP_FACTOR && !run.isOver;
    iteration++
  ) {
    const { dualValue, x } = relax(problem, programme, prices);
    waited = dualValue > run.lowerBound ? 0 : waited + 1;
    run.raiseBound(dualValue);
    if (!x) return;
    if (waited > 0 && waited % PATIENCE === 0) stepFactor /= 2;

    const f = x.surplus.map((mw, row) => (row >= problem.periods && mw > 0 && prices[row] === 0 ? 0 : mw));
    const violation = norm(f);
    const target = Math.min(run.cost, run.lowerBound + 0.05 * Math.max(Math.abs(run.lowerBound), problem.priceScale));
    const step = violation > 0 ? (stepFactor * (target - dualValue)) / violation ** 2 : 0;
    run.emit({ kind: 'step', step: { iteration, dualValue, violation, step } });
    if (iteration % REPAIR_EVERY === 1 || violation === 0) repair(run, x, prices);
    if (violation === 0) break;
    prices = prices.map((price, row) => Math.max(row < problem.periods ? -Infinity : 0, price - step * f[row]));
  }
  if (!run.best && !run.isOver) await findAnyPlan(run);
}

function relax(problem: Problem, programme: UnitProgramme, prices: Float64Array) {
  let dualValue = dualValueWithoutUnits(problem, prices);
  const columns: Column[] = [];
  for (const unit of problem.units) {
    dualValue += programme.solve(unit, { rows: prices, stiffness: 0 });
    if (dualValue === Infinity) return { dualValue };
    columns.push(columnOf(unit, programme.schedule));
  }
  return { dualValue, x: new PenalisedPoint(problem, columns, prices) };
}
