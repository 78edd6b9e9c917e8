import { otherSupplyCost, type OtherSupply, type Problem } from '../problem/problem';
import type { Column } from '../unit/schedule';
import type { Cut } from './cuts';

export interface WeightedColumn {
  column: Column;
  cost: number;
  /** The column's supply, followed by what it gives to each cut. */
  supply: Float64Array;
  weight: number;
  /** Rounds since it last had weight. */
  idle: number;
}

/**
 * The master problem of a proximal bundle method, from the primal side: mix each unit's columns so as to minimise the
 * augmented Lagrangian around `centre`. It moves weight between two columns at a time, and so needs no factorisation.
 */
export class Master {
  /** centre + reach·(need − supply), kept at or above zero in the rows that are inequalities. */
  readonly prices: Float64Array;
  private readonly unclipped: Float64Array;
  private readonly otherMw: Float64Array;

  constructor(
    private readonly problem: Problem,
    cuts: Cut[],
    private readonly mixes: WeightedColumn[][],
    private readonly centre: Float64Array,
    private readonly reach: number,
  ) {
    const residual = (this.unclipped = new Float64Array(centre.length));
    this.prices = new Float64Array(centre.length);
    this.otherMw = new Float64Array(problem.periods);
    residual.set(problem.need);
    cuts.forEach((cut, k) => (residual[problem.need.length + k] = cut.need));
    for (const mix of mixes) {
      for (const { supply, weight } of mix) {
        if (weight > 0) for (let row = 0; row < supply.length; row++) residual[row] -= weight * supply[row];
      }
    }
    for (let row = 0; row < centre.length; row++) this.setPrice(row, centre[row] + reach * residual[row]);
    for (let t = 0; t < problem.periods; t++) this.moveOtherSupply(t);
  }

  /** Sweeps until a sweep finds less than `tolerance` to save. */
  solve(tolerance: number, mostSweeps: number): void {
    const { periods, others } = this.problem;
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      const withIdle = sweep % 2 === 0;
      let saving = 0;
      for (const mix of this.mixes) saving += this.moveWeight(mix, withIdle);
      for (let t = 0; t < periods; t++) if (others[t].blocks.length > 0) this.moveOtherSupply(t);
      if (withIdle && saving < tolerance) return;
    }
  }

  /** The cost of the mix, with what it lacks bought at `prices`. */
  value(): number {
    const { prices, centre, problem } = this;
    let value = 0;
    for (const mix of this.mixes) for (const { cost, weight } of mix) value += weight * cost;
    for (let t = 0; t < problem.periods; t++) value += otherSupplyCost(problem.others[t], this.otherMw[t]);
    for (let row = 0; row < prices.length; row++) value += (prices[row] * (prices[row] - centre[row])) / this.reach;
    return value;
  }

  private setPrice(row: number, unclipped: number): void {
    this.unclipped[row] = unclipped;
    this.prices[row] = row < this.problem.periods || unclipped > 0 ? unclipped : 0;
  }

  private moveOtherSupply(t: number): void {
    const { periods, others } = this.problem;
    const { unclipped, otherMw, reach } = this;
    const mw = bestOtherMw(others[t], otherMw[t], unclipped[t], unclipped[periods + t], reach);
    this.setPrice(t, unclipped[t] - reach * (mw - otherMw[t]));
    this.setPrice(periods + t, unclipped[periods + t] - reach * (mw - otherMw[t]));
    otherMw[t] = mw;
  }

  /** Trades each column against the heaviest. Gives the most that one trade could save at the prices of its moment. */
  private moveWeight(mix: WeightedColumn[], withIdle: boolean): number {
    let heaviest = mix[0];
    for (const entry of mix) if (entry.weight > heaviest.weight) heaviest = entry;
    let saving = 0;
    for (let k = mix.length - 1; k >= 0; k--) {
      const entry = mix[k];
      if (entry === heaviest || (entry.weight === 0 && !withIdle)) continue;
      saving = Math.max(saving, this.trade(heaviest, entry));
      if (entry.weight > heaviest.weight) heaviest = entry;
    }
    return saving;
  }

  private trade(from: WeightedColumn, to: WeightedColumn): number {
    const { prices, unclipped, reach } = this;
    const { periods } = this.problem;
    const gained = to.supply;
    const lost = from.supply;
    let slope = from.cost - to.cost;
    let curvature = 0;
    for (let row = 0; row < gained.length; row++) {
      if (prices[row] === 0 && row >= periods) continue;
      const change = gained[row] - lost[row];
      slope += prices[row] * change;
      curvature += change * change;
    }
    const most = slope > 0 ? from.weight : -to.weight;
    if (most === 0 || slope === 0) return 0;
    let share = Math.min(1, slope / (reach * curvature * most));
    // Rows that the step would bring into play shorten it.
    let woken = 0;
    for (let row = periods; row < gained.length; row++) {
      if (prices[row] > 0) continue;
      const change = (gained[row] - lost[row]) * most;
      const price = unclipped[row] - reach * share * change;
      if (price > 0) woken -= (price * change) / share;
    }
    if (woken > 0) share = Math.min(share, (slope * most) / (reach * curvature * most * most + woken));
    const weight = share * most;
    for (let row = 0; row < gained.length; row++) {
      const price = (unclipped[row] -= reach * weight * (gained[row] - lost[row]));
      prices[row] = price > 0 || row < periods ? price : 0;
    }
    from.weight -= weight;
    to.weight += weight;
    return slope * most;
  }
}

/** The other supply's best output when each MW beyond `nowMw` lowers both of its prices by `fall`, reserve's to zero. */
export function bestOtherMw(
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
