import { solveInterior, type InteriorSolution } from '../math/interior-point';
import { tidy } from '../math/vectors';
import { DispatchModel, SLACK_PRICE, type Miss } from '../problem/dispatch-model';
import type { Problem } from '../problem/problem';
import type { ReadSolution } from '../problem/resource';
import { BALANCE } from '../problem/rows';
import type { Column, Schedule } from '../problem/schedule';

export interface Dispatch {
  /** One for each resource. */
  columns: Column[];
  cost: number;
  /** The price of each row. */
  multipliers: Float64Array;
  /** For each periodic row, money for one more MW of its need for an hour; NaN where nothing that runs can give it. */
  marginal: Float64Array;
}

export interface DispatchOutcome {
  dispatched?: Dispatch;
  /** Where there is no dispatch: the rows to blame, as far as they are known. */
  misses: Miss[];
}

const AT_LIMIT_MW = 1e-5;
/** In typical prices. A dearer row of the dual is paying for starts, which a dispatch does not. */
const HIGHEST_GUESS = 3;
/** A shortage is blamed before a surplus unless its dual is under this share of that one's: it is easier to mend. */
const SHORTAGE_FIRST_SHARE = 0.3;
/** Rows whose duals come this near the worst are blamed with it. Lower would mend more at once, and more in vain. */
const BLAMED_SHARE = 0.7;

/** The cheapest outputs for a commitment, given as a schedule for each resource. `likelyPrices` only save time. */
export function dispatch(problem: Problem, schedules: Schedule[], likelyPrices?: Float64Array): DispatchOutcome {
  const { rows, priceScale } = problem;
  const model = new DispatchModel(rows, priceScale, problem.scheduled.length);
  const readers: ReadSolution<Schedule>[] = [];
  for (const [i, resource] of problem.resources.entries()) {
    const read = resource.addToDispatch(model, schedules[i]);
    if (!read) return { misses: [] };
    readers.push(read);
  }
  const misses = model.plainMisses();
  if (misses.length > 0) return { misses };
  model.addSlacks();
  const { programme, placeOfRow } = model.builder.build();
  const guessedDuals = likelyPrices && new Float64Array(programme.target.length);
  for (let row = 0; guessedDuals && row < rows.count; row++)
    guessedDuals[placeOfRow[row]] = Math.max(-HIGHEST_GUESS, Math.min(likelyPrices[row] / priceScale, HIGHEST_GUESS));
  const solution = solveInterior(programme, guessedDuals);
  const rowDuals = rows.need.map((_, row) => solution.rowDual[placeOfRow[row]]);
  if (!solution.meetsRows) return { misses: blamedRows(problem, rowDuals) };

  const multipliers = Float64Array.from(rows.all, (row) =>
    row.family.sense === 'equal' || model.canMove(row) ? rowDuals[row.index] * priceScale : 0,
  );
  const solved = readers.map((read) => read(solution.x));
  if (solved.some(({ state }, i) => i < problem.scheduled.length && state !== schedules[i].state))
    return dispatch(problem, solved, multipliers);
  const marginal = marginalPrices(problem, model, solution, multipliers);
  return { dispatched: { ...priced(problem, solved), multipliers, marginal }, misses: [] };
}

/** Ramps between periods are at fault, so by how much is not known: a MW stands for it. */
function blamedRows({ rows }: Problem, rowDuals: Float64Array): Miss[] {
  const suspects = rows.all.filter((row) => row.family.isPeriodic);
  const highest = suspects.reduce((most, row) => Math.max(most, rowDuals[row.index]), -Infinity);
  const lowest = suspects.reduce((least, row) => Math.min(least, rowDuals[row.index]), Infinity);
  const worst = highest > -SHORTAGE_FIRST_SHARE * lowest ? highest : lowest;
  return suspects
    .filter((row) => rowDuals[row.index] / worst > BLAMED_SHARE)
    .map((row) => ({ row, amount: Math.sign(worst) }));
}

/** Outputs as they are given, tidied and priced. */
export function priced({ resources }: Problem, schedules: Schedule[]): Pick<Dispatch, 'columns' | 'cost'> {
  const columns = schedules.map((schedule, i) => resources[i].columnOf({ ...schedule, mw: schedule.mw.map(tidy) }));
  return { columns, cost: columns.reduce((sum, column) => sum + column.cost, 0) };
}

/** Where a row's dual is not unique, this takes the side of one more MW: the cheapest variable that can still give it. */
function marginalPrices(problem: Problem, model: DispatchModel, solution: InteriorSolution, multipliers: Float64Array) {
  const { priceScale, periodHours, rows } = problem;
  const premium = new Float64Array(rows.count).fill(Infinity);
  const { suppliers } = model;
  suppliers.variables.forEach((variable, k) => {
    const x = solution.x[variable];
    const row = suppliers.rows[k];
    if ((suppliers.rates[k] > 0 ? model.builder.width[variable] - x : x) < AT_LIMIT_MW) return;
    premium[row] = Math.min(premium[row], solution.reducedCost[variable] / suppliers.rates[k]);
  });
  return premium.map((extra, index) => {
    const { family, from } = rows.all[index];
    const price = (family === BALANCE ? rows.demandPrice(multipliers, from) : multipliers[index]) + extra * priceScale;
    const isDefined = Math.abs(price) < (priceScale * SLACK_PRICE) / 10;
    return isDefined ? tidy(Number((price / periodHours).toPrecision(7))) : NaN;
  });
}
