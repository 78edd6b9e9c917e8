import { otherSupplyCost, type OtherSupply, type Problem } from '../problem/problem';
import { UnitProgramme } from '../unit/programme';
import { columnOf, type Column } from '../unit/schedule';

/** A valid schedule for every unit, improved one unit at a time under a quadratic penalty on the coupling rows. */
export class PenalisedPoint {
  /** supply − need in each row. */
  readonly surplus: Float64Array;
  readonly columns: Column[];
  readonly otherMw: Float64Array;
  private readonly programme: UnitProgramme;
  private readonly offered: Float64Array;

  constructor(
    private readonly problem: Problem,
    columns: Column[],
    prices: Float64Array,
  ) {
    this.columns = [...columns];
    this.otherMw = new Float64Array(problem.periods);
    this.programme = new UnitProgramme(problem.periods);
    this.offered = new Float64Array(problem.need.length);
    this.surplus = problem.need.map((need) => -need);
    for (const column of columns) this.count(column, 1);
    problem.others.forEach((other, t) => {
      const price = prices[t] + prices[problem.periods + t];
      // Among outputs that the prices make equally good, the one that best closes the balance.
      this.setOther(t, bestOtherMw(other, -this.surplus[t], price, 0, 1e-9 * problem.priceScale));
    });
  }

  get cost(): number {
    const unitsCost = this.columns.reduce((sum, column) => sum + column.cost, 0);
    return this.otherMw.reduce((sum, mw, t) => sum + otherSupplyCost(this.problem.others[t], mw), unitsCost);
  }

  /** The rows as equations, each inequality with the slack that suits `prices` and `stiffness` best. */
  violations(prices: Float64Array, stiffness: number): Float64Array {
    const { periods } = this.problem;
    return this.surplus.map((mw, row) =>
      row < periods ? mw : mw === Infinity ? 0 : Math.min(mw, prices[row] / stiffness),
    );
  }

  /** Lowers cost − ⟨prices, f⟩ + stiffness·‖f‖²/2 by giving each unit in turn its best answer to the others. */
  sweep(prices: Float64Array, stiffness: number, order: Iterable<number>): void {
    const { others, periods } = this.problem;
    for (let t = 0; t < periods; t++) {
      const priceIn = (row: number) => prices[row] - stiffness * this.surplus[row];
      this.setOther(t, bestOtherMw(others[t], this.otherMw[t], priceIn(t), priceIn(periods + t), stiffness));
    }
    for (const i of order) this.answer(i, prices, stiffness);
  }

  private answer(i: number, prices: Float64Array, stiffness: number): void {
    const { offered, surplus } = this;
    const { periods, units } = this.problem;
    const current = this.columns[i];
    // A cap spans all periods, so its penalty can only be taken at its present slope.
    for (let row = 2 * periods; row < offered.length; row++)
      offered[row] = Math.max(0, prices[row] - stiffness * surplus[row]);
    let value = current.cost;
    for (let row = 0; row < 2 * periods; row++) {
      const ownMw = current.supply[row];
      const price = (offered[row] = prices[row] - stiffness * (surplus[row] - ownMw));
      const paidMw = row < periods ? ownMw : Math.min(ownMw, Math.max(0, price / stiffness));
      if (paidMw !== 0) value -= paidMw * (price - (stiffness * paidMw) / 2);
    }
    for (let row = 2 * periods; row < offered.length; row++) value -= offered[row] * current.supply[row];
    const cutoff = value - 1e-9 * Math.abs(value);
    if (this.programme.solve(units[i], { rows: offered, stiffness }, units[i].allowed, cutoff) >= cutoff) return;
    this.count(current, -1);
    this.columns[i] = columnOf(units[i], this.programme.schedule);
    this.count(this.columns[i], 1);
  }

  private count({ supply }: Column, sign: number): void {
    for (let row = 0; row < supply.length; row++) this.surplus[row] += sign * supply[row];
  }

  private setOther(t: number, mw: number): void {
    this.surplus[t] += mw - this.otherMw[t];
    this.surplus[this.problem.periods + t] += mw - this.otherMw[t];
    this.otherMw[t] = mw;
  }
}

/** The other supply's best output when each MW beyond `nowMw` lowers both of its prices by `fall`, reserve's to zero. */
function bestOtherMw(
  other: OtherSupply,
  nowMw: number,
  balancePrice: number,
  reservePrice: number,
  fall: number,
): number {
  let mw = other.baseMw;
  for (const block of other.blocks) {
    const margin = balancePrice - block.price;
    const breakEvenMw = nowMw + Math.max(margin, (margin + reservePrice) / 2) / fall;
    if (breakEvenMw < mw + block.mw) return Math.max(mw, breakEvenMw);
    mw += block.mw;
  }
  return mw;
}
