import type { Highs } from 'highs';
import type { Case } from '../../model/case';
import { CAP_TOLERANCE } from '../../model/tolerances';
import { buildCommitmentModel } from '../milp/commitment-model';
import { solveMip } from '../milp/highs';
import type { LinearModel, Terms } from '../milp/linear-model';
import { readSolution } from '../milp/read-solution';
import { addTangentsAt, evenTangents, plainBlocks } from '../milp/tangents';
import { valueAt } from '../problem/curve';
import { prepare } from '../problem/prepare';
import type { Problem } from '../problem/problem';
import type { Schedule } from '../unit/schedule';

const FIRST_TANGENTS = 9;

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

  solve(asked: Case, slack: Slack = {}): Violation {
    // No one question may use up the time of those that follow it.
    const deadline = Date.now() + (this.secondsLeft * 1000) / 2;
    if (this.secondsLeft < 0.01) return 'unknown';
    const problem = prepare(withoutCostCurves(asked));
    const blocks = plainBlocks(problem, (unit) => evenTangents(unit, 0, FIRST_TANGENTS));
    for (;;) {
      const elastic = new ElasticRows(problem, slack);
      const model = buildCommitmentModel(problem, blocks, (linear, row) => elastic.termsOf(linear, row));
      model.linear.cost.fill(0);
      model.linear.offset = 0;
      for (const [column] of elastic.measured) model.linear.cost[column] = 1;

      const options = { time_limit: Math.max((deadline - Date.now()) / 1000, 0.001), mip_rel_gap: 1e-6 };
      const { bound, isComplete, values } = solveMip(this.highs, model.linear, { options });
      if (bound === Infinity) return 'infeasible';
      if (!isComplete || !values) return 'unknown';
      const violation = elastic.measured.reduce((sum, [column, factor]) => sum + factor * values[column], 0);
      const { schedules } = readSolution(problem, model, values);
      if (keepsTrueCaps(problem, schedules, slack, violation) || addTangentsAt(blocks, schedules) === 0)
        return violation;
    }
  }
}

/** Money decides nothing here, and its curves would only add rows and binaries. */
function withoutCostCurves({ plant, scenario, ...header }: Case): Case {
  const isCapped = scenario.co2CapTonnes !== undefined || Boolean(scenario.fuelCaps?.length);
  const units = plant.units.map((unit) => ({
    ...unit,
    cost: { kind: 'quadratic' as const, a: 0, b: 0, c: 0 },
    heat: isCapped ? unit.heat : undefined,
    startCosts: undefined,
  }));
  const fuelPrices = plant.fuels?.map(({ name }) => ({ fuel: name, pricePerGj: 1 }));
  return { ...header, plant: { ...plant, units }, scenario: { ...scenario, fuelPrices } };
}

/** Tangents understate a quadratic heat curve, so the model may keep a cap that the plan does not. */
function keepsTrueCaps(
  { units, need, periods, capScales }: Problem,
  schedules: Schedule[],
  { minimised }: Slack,
  violation: number,
): boolean {
  return capScales.every((scale, cap) => {
    let used = 0;
    units.forEach(({ heat, capShare }, index) => {
      const { on, mw } = schedules[index];
      for (let t = 0; t < periods; t++) if (heat && on[t]) used += capShare[cap] * valueAt(heat, mw[t]);
    });
    const excess = minimised?.rule === 'cap' && minimised.index === cap ? violation / scale : 0;
    return used <= (excess - need[2 * periods + cap]) * (1 + CAP_TOLERANCE);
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
