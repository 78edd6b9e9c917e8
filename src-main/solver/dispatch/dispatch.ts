import { otherSupplyCost, type Problem } from '../problem/problem';
import { columnOf, type Column, type Schedule } from '../unit/schedule';
import { DispatchModel, GIVE_PRICE, type Miss } from './dispatch-model';
import { solveInterior, type InteriorSolution } from './interior-point';
import { outputRange, type OutputRange } from './output-range';

export interface Dispatch {
  columns: Column[];
  otherMw: Float64Array;
  cost: number;
  /** The price of each coupling row. */
  multipliers: Float64Array;
  /** Money for one more MWh; null where nothing that runs can give it. */
  marginalPrice: (number | null)[];
}

export interface DispatchOutcome {
  dispatched?: Dispatch;
  /** Where there is no dispatch: the periods to blame, as far as they are known. */
  misses: Miss[];
}

const AT_LIMIT_MW = 1e-5;

/** Sheds the last digits that an interior method leaves, so that 150 MW reads 150. */
export function tidy(value: number): number {
  const round = Math.round(value * 1e4) / 1e4;
  return (Math.abs(round - value) < 2e-7 ? round : Math.round(value * 1e9) / 1e9) + 0;
}

/** The cheapest outputs for a commitment. */
export function dispatch(problem: Problem, schedules: Schedule[]): DispatchOutcome {
  const ranges: OutputRange[] = [];
  for (const [i, unit] of problem.units.entries()) {
    const range = outputRange(unit, schedules[i]);
    if (!range) return { misses: [] };
    ranges.push(range);
  }
  const model = new DispatchModel(
    problem,
    schedules.map((schedule) => schedule.on),
    ranges,
  );
  const misses = model.plainMisses();
  if (misses.length > 0) return { misses };
  const { programme, placeOfRow } = model.builder.build();
  const solution = solveInterior(programme);
  const rowDuals = problem.need.map((_, row) => solution.rowDual[placeOfRow[row]]);
  if (!solution.meetsRows) return { misses: blamedPeriods(problem.periods, rowDuals) };
  const { x } = solution;

  const mw = ranges.map((range) => range.lowMw);
  const otherMw = Float64Array.from(problem.others, (other) => other.baseMw);
  for (const { unit, period, variable } of model.slices) (unit < 0 ? otherMw : mw[unit])[period] += x[variable];
  const multipliers = rowDuals.map((dual, row) =>
    row < problem.periods || model.canMove(row) ? dual * problem.priceScale : 0,
  );
  const dispatched = {
    ...priced(
      problem,
      schedules.map(({ on }, i) => ({ on, mw: mw[i] })),
      otherMw,
    ),
    multipliers,
    marginalPrice: marginalPrices(problem, model, solution, multipliers),
  };
  return { dispatched, misses: [] };
}

/** Ramps between periods are at fault, so by how much is not known: a MW stands for it. Shortages come first. */
function blamedPeriods(periods: number, rowDuals: Float64Array): Miss[] {
  const duals = [...rowDuals.subarray(0, 2 * periods)];
  const [highest, lowest] = [Math.max(...duals), Math.min(...duals)];
  const worst = highest > -0.3 * lowest ? highest : lowest;
  return duals.flatMap((dual, row) =>
    dual / worst > 0.7 ? [{ period: row % periods, isReserve: row >= periods, mw: Math.sign(worst) }] : [],
  );
}

/** Outputs as they are given, tidied and priced. */
export function priced(problem: Problem, schedules: Schedule[], otherMw: Float64Array) {
  const columns = schedules.map(({ on, mw }, i) => columnOf(problem.units[i], { on, mw: mw.map(tidy) }));
  const tidyOtherMw = otherMw.map(tidy);
  const unitsCost = columns.reduce((sum, column) => sum + column.cost, 0);
  const cost = tidyOtherMw.reduce((sum, mw, t) => sum + otherSupplyCost(problem.others[t], mw), unitsCost);
  return { columns, otherMw: tidyOtherMw, cost };
}

/** Where a period's dual is not unique, this takes the side of one more MWh: the cheapest slice that can still rise. */
function marginalPrices(problem: Problem, model: DispatchModel, solution: InteriorSolution, multipliers: Float64Array) {
  const { periods, priceScale, periodHours } = problem;
  const premium = new Float64Array(periods).fill(Infinity);
  for (const { variable, period } of model.slices) {
    if (model.builder.width[variable] - solution.x[variable] < AT_LIMIT_MW) continue;
    premium[period] = Math.min(premium[period], solution.reducedCost[variable]);
  }
  return Array.from(premium, (extra, t) => {
    const price = multipliers[t] + multipliers[periods + t] + extra * priceScale;
    const isDefined = Math.abs(price) < (priceScale * GIVE_PRICE) / 10;
    return isDefined ? tidy(Number((price / periodHours).toPrecision(7))) : null;
  });
}
