import { MOST_BLOCKS, type Problem } from '../problem/problem';
import type { Column } from '../unit/schedule';
import type { BundleState } from './bundle';

const NO_CUTS: number[] = [];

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
  /** The cuts on each period that has other supply. */
  private readonly cutsOf: number[][] = [];

  /** It changes the weights and the use of blocks in `bundle`. */
  constructor(
    private readonly problem: Problem,
    private readonly bundle: BundleState,
    private readonly reach: number,
  ) {
    const { periods, need, others } = problem;
    const { centre, cuts, mixes, blockMw } = bundle;
    const residual = (this.unclipped = new Float64Array(centre.length));
    this.prices = new Float64Array(centre.length);
    residual.set(need);
    for (let t = 0; t < periods; t++) {
      let mw = others[t].baseMw;
      for (let k = t * MOST_BLOCKS; k < (t + 1) * MOST_BLOCKS; k++) mw += blockMw[k];
      residual[t] -= mw;
      residual[periods + t] -= mw;
    }
    cuts.forEach(({ period, byBlock, need: cutNeed }, k) => {
      residual[need.length + k] = byBlock.reduce(
        (rest, rate, block) => rest - rate * blockMw[period * MOST_BLOCKS + block],
        cutNeed,
      );
      if (byBlock.length > 0) (this.cutsOf[period] ??= []).push(k);
    });
    for (const mix of mixes) {
      for (const { supply, weight } of mix) {
        if (weight > 0) for (let row = 0; row < supply.length; row++) residual[row] -= weight * supply[row];
      }
    }
    for (let row = 0; row < centre.length; row++) this.setPrice(row, centre[row] + reach * residual[row]);
    this.moveBlocks();
  }

  /** Sweeps until a sweep finds less than `tolerance` to save. */
  solve(tolerance: number, mostSweeps: number): void {
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      const withIdle = sweep % 2 === 0;
      let saving = 0;
      for (const mix of this.bundle.mixes) saving += this.moveWeight(mix, withIdle);
      this.moveBlocks();
      if (withIdle && saving < tolerance) return;
    }
  }

  /** The cost of the mix, with what it lacks bought at `prices`. */
  value(): number {
    const { prices } = this;
    const { centre, blockMw } = this.bundle;
    let value = 0;
    for (const mix of this.bundle.mixes) for (const { cost, weight } of mix) value += weight * cost;
    this.problem.others.forEach(({ baseCost, blocks }, t) => {
      value += blocks.reduce((cost, block, k) => cost + block.price * blockMw[t * MOST_BLOCKS + k], baseCost);
    });
    for (let row = 0; row < prices.length; row++) value += (prices[row] * (prices[row] - centre[row])) / this.reach;
    return value;
  }

  private setPrice(row: number, unclipped: number): void {
    this.unclipped[row] = unclipped;
    this.prices[row] = row < this.problem.periods || unclipped > 0 ? unclipped : 0;
  }

  private moveBlocks(): void {
    const { periods, others } = this.problem;
    for (let t = 0; t < periods; t++)
      for (let block = 0; block < others[t].blocks.length; block++) this.moveBlock(t, block);
  }

  /** One Newton step, which counts the rows that are in play or that it moves towards, and so never overshoots. */
  private moveBlock(t: number, block: number): void {
    const { prices, unclipped, reach } = this;
    const { periods, others, need } = this.problem;
    const { cuts, blockMw } = this.bundle;
    const { price, mw: widthMw } = others[t].blocks[block];
    const ownCuts = this.cutsOf[t] ?? NO_CUTS;
    const usedMw = blockMw[t * MOST_BLOCKS + block];
    let slope = prices[t] + prices[periods + t] - price;
    for (const k of ownCuts) slope += cuts[k].byBlock[block] * prices[need.length + k];
    if (usedMw === (slope > 0 ? widthMw : 0)) return;
    let curvature = reach + (prices[periods + t] > 0 || slope < 0 ? reach : 0);
    for (const k of ownCuts) {
      const rate = cuts[k].byBlock[block];
      if (prices[need.length + k] > 0 || slope * rate < 0) curvature += reach * rate * rate;
    }
    const mw = (blockMw[t * MOST_BLOCKS + block] = Math.max(0, Math.min(widthMw, usedMw + slope / curvature)));
    this.setPrice(t, unclipped[t] - reach * (mw - usedMw));
    this.setPrice(periods + t, unclipped[periods + t] - reach * (mw - usedMw));
    for (const k of ownCuts) {
      const row = need.length + k;
      this.setPrice(row, unclipped[row] - reach * cuts[k].byBlock[block] * (mw - usedMw));
    }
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
