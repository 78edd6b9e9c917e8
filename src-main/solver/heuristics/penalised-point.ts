import { addScaled } from '../math/vectors';
import type { Problem } from '../problem/problem';
import { earnedIn } from '../problem/row-earnings';
import type { Column } from '../problem/schedule';

/** In typical prices: a penalty so slight that it only breaks ties. */
const TIE_PENALTY = 1e-9;

/** A valid schedule for every resource, improved one at a time under a quadratic penalty on the rows. */
export class PenalisedPoint {
  /** supply − need in each row. */
  readonly surplus: Float64Array;
  readonly columns: Column[];
  private readonly offered: Float64Array;
  /** The divisible resources, then the others from the largest down: the small ones then fill what is left. */
  private readonly order: number[];

  /** From a column for each scheduled resource. The divisible ones take what best closes the balance at `prices`. */
  constructor(
    private readonly problem: Problem,
    columns: Column[],
    prices: Float64Array,
  ) {
    const { rows, resources, scheduled } = problem;
    this.columns = columns.slice(0, scheduled.length);
    this.offered = new Float64Array(rows.count);
    this.surplus = rows.need.map((need) => -need);
    for (const column of this.columns) this.count(column, 1);
    const indices = resources.map((_, i) => i);
    const divisible = indices.splice(scheduled.length);
    this.order = [...divisible, ...indices.sort((a, b) => scheduled[b].maxMw - scheduled[a].maxMw)];
    const penalty = TIE_PENALTY * problem.priceScale;
    for (const i of divisible) {
      const offered = rows.leastPrice.map((least, row) => Math.max(least, prices[row] - penalty * this.surplus[row]));
      const { schedule } = resources[i].respond({ rows: offered, penalty });
      if (schedule) this.count((this.columns[i] = resources[i].columnOf(schedule)), 1);
    }
  }

  get cost(): number {
    return this.columns.reduce((sum, column) => sum + column.cost, 0);
  }

  /** The rows as equations, each inequality with the slack that suits `prices` and `penalty` best. */
  violations(prices: Float64Array, penalty: number): Float64Array {
    const { leastPrice } = this.problem.rows;
    return this.surplus.map((mw, row) =>
      leastPrice[row] < 0 ? mw : mw === Infinity ? 0 : Math.min(mw, prices[row] / penalty),
    );
  }

  /** Lowers cost − ⟨prices, f⟩ + penalty·‖f‖²/2 by giving each resource in turn its best response to the others. */
  sweep(prices: Float64Array, penalty: number): void {
    for (const i of this.order) this.respond(i, prices, penalty);
  }

  private respond(i: number, prices: Float64Array, penalty: number): void {
    const { offered, surplus } = this;
    const { rows, resources } = this.problem;
    const current = this.columns[i];
    for (let row = 0; row < offered.length; row++) {
      // A row over many periods can take its penalty only at its present slope.
      offered[row] = rows.all[row].family.isPeriodic
        ? prices[row] - penalty * (surplus[row] - current.supply[row])
        : Math.max(rows.leastPrice[row], prices[row] - penalty * surplus[row]);
    }
    const value = this.valueOf(current, penalty);
    const { schedule } = resources[i].respond(
      { rows: offered, penalty, bonus: undefined },
      value - 1e-9 * Math.abs(value),
    );
    const column = schedule && resources[i].columnOf(schedule);
    if (!column || this.valueOf(column, penalty) >= value) return;
    this.count(current, -1);
    this.count((this.columns[i] = column), 1);
  }

  /** Its cost less what it earns at the prices offered. */
  private valueOf({ cost, supply }: Column, penalty: number): number {
    let value = cost;
    const { all } = this.problem.rows;
    for (let row = 0; row < supply.length; row++)
      if (supply[row] !== 0) value -= earnedIn(all[row].family, this.offered[row], penalty, supply[row]);
    return value;
  }

  private count({ supply }: Column, sign: number): void {
    addScaled(this.surplus, sign, supply);
  }
}
