import type { Highs } from 'highs';
import type { Case } from '../../model/case';
import { CAP_TOLERANCE } from '../../model/basics/tolerances';
import { buildCommitmentModel } from '../milp/commitment-model';
import { solveMip } from '../milp/highs';
import type { LinearModel, Terms } from '../milp/linear-model';
import { readSolution } from '../milp/read-solution';
import { addTangentsAt, evenTangents, plainBlocks } from '../milp/tangents';
import { valueAt } from '../problem/curve';
import { prepare } from '../problem/prepare';
import type { Problem } from '../problem/problem';
import type { Schedule } from '../unit/schedule';

const FIRST_TANGENTS = 17;
/** So wide that the first plan found closes it. */
const ANY_PLAN_GAP = 1e15;
/** How nearly the least use of a cap is sought, as a share of it. Closing the rest is a solve as hard as the plan's. */
const NEAR_ENOUGH = 1e-3;

/** Which of the rules that couple the units may give way. Periods count from 0, and caps as `prepare` orders them. */
export interface Slack {
  /** Periods whose demand and reserve are waived. */
  waived?: Set<number>;
  /** The one rule whose violation is minimised. Minimising a period's imbalance waives its reserve. */
  minimised?: { rule: 'balance' | 'reserve' | 'cap'; index: number };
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
    const blocks = plainBlocks(problem, (unit) => evenTangents(unit, 0, FIRST_TANGENTS));
    const measured = slack.minimised?.rule === 'cap' ? slack.minimised.index : undefined;
    const precision = Math.max(measured === undefined ? 0 : NEAR_ENOUGH * capLimit(problem, measured), 1e-5);
    for (;;) {
      const elastic = new ElasticRows(problem, slack);
      const model = buildCommitmentModel(problem, blocks, (linear, row) => elastic.termsOf(linear, row));
      if (slack.minimised) model.linear.cost.fill(0);
      for (const [column] of elastic.measured) model.linear.cost[column] = 1;

      const options = {
        time_limit: Math.max((deadline - Date.now()) / 1000, 0.001),
        mip_rel_gap: 0,
        mip_abs_gap: slack.minimised ? precision : ANY_PLAN_GAP,
      };
      const { bound, isComplete, values } = solveMip(this.highs, model.linear, { options });
      if (bound === Infinity) return 'infeasible';
      if (!isComplete || !values) return 'unknown';
      const violation = elastic.measured.reduce((sum, [column, factor]) => sum + factor * values[column], 0);
      const { schedules } = readSolution(problem, model, values);
      // Tangents understate a quadratic heat curve, so the model may keep a cap that its plan does not.
      const caps = capsUsed(problem, schedules);
      const measuredCap = caps[measured ?? -1];
      const isExact = caps.every((cap) =>
        cap === measuredCap
          ? cap.used <= (cap.limit + violation) * (1 + NEAR_ENOUGH)
          : cap.used <= cap.limit * (1 + CAP_TOLERANCE),
      );
      if (isExact || addTangentsAt(blocks, schedules) === 0)
        return measuredCap ? measuredCap.used - measuredCap.limit : violation;
    }
  }
}

/** Money decides nothing here. Only what a cap counts is priced, which steers a search for any plan clear of the caps. */
function pricedByCaps({ plant, scenario, ...header }: Case): Case {
  const { fuelCaps = [], co2CapTonnes, market } = scenario;
  const units = plant.units.map((unit) => ({
    ...unit,
    cost: undefined,
    heat: co2CapTonnes !== undefined || fuelCaps.length > 0 ? unit.heat : undefined,
    startCosts: undefined,
    stopCost: undefined,
  }));
  const prices = {
    fuelPrices: plant.fuels?.map(({ name }) => ({
      fuel: name,
      pricePerGj: fuelCaps.some(({ fuel }) => fuel === name) ? 1 : 0,
    })),
    co2Price: co2CapTonnes === undefined ? 0 : 10,
    market: { buy: market?.buy && { ...market.buy, price: 0 }, sell: market?.sell && { ...market.sell, price: 0 } },
  };
  return { ...header, plant: { ...plant, units }, scenario: { ...scenario, ...prices } };
}

function capLimit({ need, periods, capScales }: Problem, cap: number): number {
  return -need[2 * periods + cap] * capScales[cap];
}

/** In tonnes or GJ, on the true curves. */
function capsUsed(problem: Problem, schedules: Schedule[]) {
  const { units, periods, capScales } = problem;
  return capScales.map((scale, cap) => {
    let used = 0;
    units.forEach(({ heat, capShare }, index) => {
      const { on, mw } = schedules[index];
      for (let t = 0; t < periods; t++) if (heat && on[t]) used += capShare[cap] * valueAt(heat, mw[t]);
    });
    return { used: used * scale, limit: capLimit(problem, cap) };
  });
}

/** The slack columns of the coupling rows. */
class ElasticRows {
  /** The columns to minimise, each with what one of it adds to the violation. */
  readonly measured: Terms = [];

  constructor(
    private readonly problem: Problem,
    private readonly slack: Slack,
  ) {}

  termsOf(linear: LinearModel, row: number): Terms {
    const { periods, capScales } = this.problem;
    const { waived, minimised } = this.slack;
    const kind = Math.min(Math.floor(row / periods), 2);
    const rule = (['balance', 'reserve', 'cap'] as const)[kind];
    const index = row - kind * periods;
    const isMinimised = minimised?.rule === rule && minimised.index === index;
    const isWaived =
      rule !== 'cap' && (waived?.has(index) || (minimised?.rule === 'balance' && minimised.index === index));
    if (!isMinimised && !isWaived) return [];

    const terms: Terms = (rule === 'balance' ? [1, -1] : [1]).map((sign) => [linear.addColumn(0, Infinity), sign]);
    const scale = rule === 'cap' ? capScales[index] : 1;
    if (isMinimised) for (const [column, sign] of terms) this.measured.push([column, sign * scale]);
    return terms;
  }
}
