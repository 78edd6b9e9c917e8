import type { Highs } from 'highs';
import type { Case, CasePath } from '../../model/case';
import { CAP_TOLERANCE } from '../../model/basics/tolerances';
import { prepare } from '../features';
import { solveMip } from '../math/highs';
import type { LinearModel, Terms } from '../math/linear-model';
import { WholeModel } from '../milp/whole-model';
import type { Problem } from '../problem/problem';
import { BALANCE, CAPS, type Row } from '../problem/rows';
import type { Schedule } from '../problem/schedule';
import { pricedByCaps } from './priced-by-caps';

/** So many that a cap on a curved heat seldom needs a second solve. */
const FIRST_TANGENTS = { tolerance: 0, mostTangents: 17 };
/** So wide that the first plan found closes it. */
const ANY_PLAN_GAP = 1e15;
/** How nearly the least use of a cap is sought, as a share of it. Closing the rest is a solve as hard as the plan's. */
const NEAR_ENOUGH = 1e-3;

/** Which of the rules that couple the units may give way. Periods count from 0. */
export interface Slack {
  /** Periods whose demand and reserve are waived. */
  waived?: Set<number>;
  /** The rows, by their period or by the input that asks for them, whose violation is minimised.
   * Minimising a period's imbalance waives all that it must hold ready. */
  minimised?: { families: string[]; period: number } | { path: CasePath };
}

/** The least violation in MW, tonnes or GJ, negative for a surplus; or that even so there is no plan; or no answer in time. */
export type Violation = number | 'infeasible' | 'unknown';

/** Asks HiGHS how nearly a case can be met, whatever that costs. */
export class ViolationSolver {
  constructor(
    private readonly highs: Highs,
    private readonly deadline: number,
  ) {}

  get secondsLeft(): number {
    return Math.max((this.deadline - Date.now()) / 1000, 0);
  }

  /** The same solver with less time. */
  within(seconds: number): ViolationSolver {
    return new ViolationSolver(this.highs, Math.min(this.deadline, Date.now() + seconds * 1000));
  }

  solve(asked: Case, slack: Slack = {}): Violation {
    // No one question may use up the time of those that follow it.
    const deadline = Date.now() + (this.secondsLeft * 1000) / 2;
    if (this.secondsLeft < 0.01) return 'unknown';
    const problem = prepare(pricedByCaps(asked));
    const model = new WholeModel(problem, FIRST_TANGENTS);
    const measured = rowsOf(problem, slack.minimised);
    const precision = Math.max(1e-5, ...measured.map((row) => (row.family === CAPS ? NEAR_ENOUGH * limitOf(row) : 0)));
    for (;;) {
      const elastic = new ElasticRows(measured, slack.waived);
      const { linear, read } = model.build((into, row) => elastic.termsOf(into, row));
      if (slack.minimised) linear.cost.fill(0);
      for (const [column] of elastic.measured) linear.cost[column] = 1;

      const options = {
        time_limit: Math.max((deadline - Date.now()) / 1000, 0.001),
        mip_rel_gap: 0,
        mip_abs_gap: slack.minimised ? precision : ANY_PLAN_GAP,
      };
      const { bound, isComplete, values } = solveMip(this.highs, linear, { options });
      if (bound === Infinity) return 'infeasible';
      if (!isComplete || !values) return 'unknown';
      const violation = elastic.measured.reduce((sum, [column, factor]) => sum + factor * values[column], 0);
      const schedules = read(values);
      // Tangents understate a quadratic heat curve, so the model may keep a cap that its plan does not.
      const caps = capsUsed(problem, schedules);
      const measuredCap = caps.find(({ row }) => measured.includes(row));
      const isExact = caps.every((cap) =>
        cap === measuredCap
          ? cap.used <= (cap.limit + violation) * (1 + NEAR_ENOUGH)
          : cap.used <= cap.limit * (1 + CAP_TOLERANCE),
      );
      if (isExact || model.addTangentsAt(schedules) === 0)
        return measuredCap ? measuredCap.used - measuredCap.limit : violation;
    }
  }
}

function rowsOf({ rows }: Problem, named: Slack['minimised']): Row[] {
  if (!named) return [];
  if ('path' in named) return rows.all.filter((row) => row.path?.join() === named.path.join());
  return rows.families
    .filter(({ name }) => named.families.includes(name))
    .map((family) => rows.at(family, named.period));
}

function limitOf(cap: Row): number {
  return -cap.need * cap.scale;
}

/** In tonnes or GJ, on the true curves. */
function capsUsed({ rows, resources }: Problem, schedules: Schedule[]) {
  if (rows.of(CAPS).length === 0) return [];
  const columns = resources.map((resource, i) => resource.columnOf(schedules[i]));
  return rows.of(CAPS).map((row) => {
    const used = columns.reduce((sum, { supply }) => sum - supply[row.index], 0);
    return { row, used: used * row.scale, limit: limitOf(row) };
  });
}

/** The slack columns of the rows that may give way. */
class ElasticRows {
  /** The columns to minimise, each with what one of it adds to the violation. */
  readonly measured: Terms = [];

  constructor(
    private readonly minimised: Row[],
    private readonly waived: Set<number> | undefined,
  ) {}

  termsOf(linear: LinearModel, row: Row): Terms {
    const { waived, minimised } = this;
    const isWaived =
      row.family.isPeriodic &&
      (waived?.has(row.from) || minimised.some(({ family, from }) => family === BALANCE && from === row.from));
    const isMinimised = minimised.includes(row);
    if (!isMinimised && !isWaived) return [];

    const signs = row.family.sense === 'equal' ? [1, -1] : [1];
    const terms: Terms = signs.map((sign) => [linear.addColumn(0, Infinity), sign]);
    if (isMinimised) for (const [column, sign] of terms) this.measured.push([column, sign * row.scale]);
    return terms;
  }
}
