import { otherSupplyCost, type OtherSupply, type Problem } from '../problem/problem';
import type { Column } from '../unit/schedule';
import { pricedCost } from './dual-function';

export interface WeightedColumn {
  column: Column;
  weight: number;
  /** Rounds since it last had weight. */
  idle: number;
}

/**
 * The master problem of a proximal bundle method, from the primal side: mix each unit's columns so as to minimise the
 * augmented Lagrangian around `centre`. It moves weight between two columns at a time, and so needs no factorisation.
 */
export class Master {
  /** need − supply of the mix. */
  readonly residual: Float64Array;
  /** centre + reach·residual, kept at or above zero in the rows that are inequalities. */
  readonly prices: Float64Array;
  readonly otherMw: Float64Array;
  private readonly unclipped: Float64Array;
  private reach = 1;

  constructor(private readonly problem: Problem) {
    this.residual = new Float64Array(problem.need.length);
    this.prices = new Float64Array(problem.need.length);
    this.unclipped = new Float64Array(problem.need.length);
    this.otherMw = Float64Array.from(problem.others, (other) => other.baseMw);
  }

  /** Sweeps until the mix is within `tolerance` of the best one. */
  solve(mixes: WeightedColumn[][], centre: Float64Array, reach: number, tolerance: number, mostSweeps: number): void {
    const { unclipped, residual } = this;
    this.reach = reach;
    this.measureResidual(mixes);
    for (let row = 0; row < centre.length; row++) this.setPrice(row, centre[row] + reach * residual[row]);
    let moving = mixes;
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      const isFull = sweep % 6 === 0;
      let regret = 0;
      for (let t = 0; t < this.problem.periods; t++) this.moveOtherSupply(t);
      for (const mix of isFull ? mixes : moving) regret += this.moveWeight(mix, isFull);
      if (!isFull) continue;
      if (regret < tolerance) break;
      moving = mixes.filter((mix) => mix.some(({ weight }) => weight > 0 && weight < 1));
    }
    for (let row = 0; row < centre.length; row++) {
      if (residual[row] > -Infinity) residual[row] = (unclipped[row] - centre[row]) / reach;
    }
  }

  costOf(mixes: WeightedColumn[][]): number {
    let cost = 0;
    for (const mix of mixes) for (const { column, weight } of mix) cost += weight * column.cost;
    return this.otherMw.reduce((sum, mw, t) => sum + otherSupplyCost(this.problem.others[t], mw), cost);
  }

  private measureResidual(mixes: WeightedColumn[][]): void {
    const { residual, otherMw } = this;
    residual.set(this.problem.need);
    for (const mix of mixes) {
      for (const { column, weight } of mix) {
        if (weight === 0) continue;
        const { supply } = column;
        for (let row = 0; row < supply.length; row++) residual[row] -= weight * supply[row];
      }
    }
    for (let t = 0; t < otherMw.length; t++) {
      residual[t] -= otherMw[t];
      residual[otherMw.length + t] -= otherMw[t];
    }
  }

  private setPrice(row: number, unclipped: number): void {
    this.unclipped[row] = unclipped;
    this.prices[row] = row < this.problem.periods || unclipped > 0 ? unclipped : 0;
  }

  private moveOtherSupply(t: number): void {
    const { periods, others } = this.problem;
    if (others[t].blocks.length === 0) return;
    const { unclipped, otherMw, reach } = this;
    const mw = bestOtherMw(others[t], otherMw[t], unclipped[t], unclipped[periods + t], reach);
    this.setPrice(t, unclipped[t] - reach * (mw - otherMw[t]));
    this.setPrice(periods + t, unclipped[periods + t] - reach * (mw - otherMw[t]));
    otherMw[t] = mw;
  }

  /** Moves weight from the dearest column in use to the cheapest, and gives what the mix cost above the cheapest. */
  private moveWeight(mix: WeightedColumn[], withIdle: boolean): number {
    if (mix.length < 2) return 0;
    let to = mix[0];
    let from = mix[0];
    let least = Infinity;
    let most = -Infinity;
    let mean = 0;
    for (const entry of mix) {
      if (entry.weight === 0 && !withIdle) continue;
      const value = pricedCost(entry.column, this.prices);
      mean += entry.weight * value;
      if (value < least) {
        least = value;
        to = entry;
      }
      if (value > most && entry.weight > 0) {
        most = value;
        from = entry;
      }
    }
    if (most > least) this.shift(from, to, most - least);
    return mean - least;
  }

  private shift(from: WeightedColumn, to: WeightedColumn, saving: number): void {
    const { unclipped, reach } = this;
    const { periods } = this.problem;
    const gained = to.column.supply;
    const lost = from.column.supply;
    let curvature = 0;
    for (let row = 0; row < gained.length; row++) {
      if (row < periods || unclipped[row] > 0) curvature += (gained[row] - lost[row]) ** 2;
    }
    let weight = Math.min(from.weight, saving / (reach * curvature));
    // Rows that the step would bring into play shorten it.
    let woken = 0;
    for (let row = periods; row < gained.length; row++) {
      const change = gained[row] - lost[row];
      const price = unclipped[row] - reach * weight * change;
      if (unclipped[row] <= 0 && price > 0) woken -= (price * change) / weight;
    }
    if (woken > 0) weight = Math.min(weight, saving / (reach * curvature + woken));
    for (let row = 0; row < gained.length; row++) {
      const change = gained[row] - lost[row];
      if (change !== 0) this.setPrice(row, unclipped[row] - reach * weight * change);
    }
    from.weight -= weight;
    to.weight += weight;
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
