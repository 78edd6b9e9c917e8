import { addScaled } from '../math/vectors';
import type { NumberedStack, Problem } from '../problem/problem';
import type { Column } from '../problem/schedule';
import { NO_RESOURCE, type Cut } from './rounding';

export interface WeightedColumn {
  column: Column;
  cost: number;
  /** The column's supply, followed by what it gives to each cut. */
  supply: Float64Array;
  weight: number;
  /** Rounds since it last had weight. */
  idle: number;
}

export interface MasterInput {
  centre: Float64Array;
  mixes: WeightedColumn[][];
  blockMw: Float64Array;
  cuts: Cut[];
}

/** A cut's row, and what a MW of one block gives to it. */
interface CutEntry {
  row: number;
  rate: number;
}

const NO_CUTS: CutEntry[] = [];
/** The rows in which two columns differ, and by how much. */
let changedRows = new Int32Array(0);
let changes = new Float64Array(0);

/**
 * The master problem of a proximal bundle method, from the primal side: mix each resource's columns so as to minimise
 * the augmented Lagrangian around `centre`. It moves weight between two columns at a time, and needs no factorisation.
 * Its loops count, since a small day is over before the compiler has made iterators cheap.
 */
export class Master {
  /** centre + step·(need − supply), kept at or above zero in the rows that are inequalities. */
  readonly prices: Float64Array;
  private readonly unclipped: Float64Array;
  private readonly leastPrice: Float64Array;
  private readonly cutsOfBlock: (CutEntry[] | undefined)[];

  /** It changes the weights and the use of blocks in `input`. */
  constructor(
    private readonly problem: Problem,
    private readonly input: MasterInput,
    private readonly step: number,
  ) {
    const { rows, stacks } = problem;
    const { centre, cuts, mixes, blockMw } = input;
    const residual = (this.unclipped = new Float64Array(centre.length));
    this.prices = new Float64Array(centre.length);
    this.leastPrice = new Float64Array(centre.length);
    this.leastPrice.set(rows.leastPrice);
    this.cutsOfBlock = new Array(problem.blockCount).fill(undefined);
    if (changes.length < centre.length) {
      changedRows = new Int32Array(2 * centre.length);
      changes = new Float64Array(2 * centre.length);
    }
    residual.set(rows.need);
    for (let s = 0; s < stacks.length; s++) {
      const mw = takenOf(stacks[s], blockMw);
      for (let r = 0; r < stacks[s].rows.length; r++) residual[stacks[s].rows[r].index] -= mw;
    }
    cuts.forEach(({ terms, need }, k) => {
      const row = rows.count + k;
      residual[row] = need;
      for (const { resource, index, rate } of terms) {
        if (resource !== NO_RESOURCE) continue;
        residual[row] -= rate * blockMw[index];
        (this.cutsOfBlock[index] ??= []).push({ row, rate });
      }
    });
    for (let i = 0; i < mixes.length; i++) {
      for (let k = 0; k < mixes[i].length; k++)
        if (mixes[i][k].weight > 0) addScaled(residual, -mixes[i][k].weight, mixes[i][k].supply);
    }
    for (let row = 0; row < centre.length; row++) this.setPrice(row, centre[row] + step * residual[row]);
    this.moveBlocks();
  }

  /** Sweeps until a sweep finds less than `tolerance` to save. */
  solve(tolerance: number, mostSweeps: number): void {
    const { mixes } = this.input;
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      const withIdle = sweep % 2 === 0;
      let saving = 0;
      for (let i = 0; i < mixes.length; i++) if (mixes[i].length > 1) saving += this.moveWeight(mixes[i], withIdle);
      this.moveBlocks();
      if (withIdle && saving < tolerance) return;
    }
  }

  /** The cost of the mix, with what it lacks bought at `prices`. */
  value(): number {
    const { prices } = this;
    const { centre, blockMw, mixes } = this.input;
    let value = 0;
    for (let i = 0; i < mixes.length; i++)
      for (let k = 0; k < mixes[i].length; k++) value += mixes[i][k].weight * mixes[i][k].cost;
    const { stacks } = this.problem;
    for (let s = 0; s < stacks.length; s++) {
      const { baseCost, blocks, firstBlock } = stacks[s];
      value += baseCost;
      for (let k = 0; k < blocks.length; k++) value += blocks[k].price * blockMw[firstBlock + k];
    }
    for (let row = 0; row < prices.length; row++) value += (prices[row] * (prices[row] - centre[row])) / this.step;
    return value;
  }

  private setPrice(row: number, unclipped: number): void {
    this.unclipped[row] = unclipped;
    this.prices[row] = unclipped > this.leastPrice[row] ? unclipped : 0;
  }

  private moveBlocks(): void {
    const { stacks } = this.problem;
    for (let s = 0; s < stacks.length; s++)
      for (let k = 0; k < stacks[s].blocks.length; k++) this.moveBlock(stacks[s], k);
  }

  /** One Newton step, which counts the rows that are in play or that it moves towards, and so never overshoots. */
  private moveBlock({ rows, blocks, firstBlock }: NumberedStack, k: number): void {
    const { prices, unclipped, leastPrice, step } = this;
    const { blockMw } = this.input;
    const { price, mw: widthMw } = blocks[k];
    const cuts = this.cutsOfBlock[firstBlock + k] ?? NO_CUTS;
    const usedMw = blockMw[firstBlock + k];
    let slope = -price;
    for (let r = 0; r < rows.length; r++) slope += prices[rows[r].index];
    for (let c = 0; c < cuts.length; c++) slope += cuts[c].rate * prices[cuts[c].row];
    if (slope === 0 || usedMw === (slope > 0 ? widthMw : 0)) return;
    let curvature = 0;
    for (let r = 0; r < rows.length; r++)
      if (prices[rows[r].index] > leastPrice[rows[r].index] || slope < 0) curvature += step;
    for (let c = 0; c < cuts.length; c++)
      if (prices[cuts[c].row] > 0 || slope * cuts[c].rate < 0) curvature += step * cuts[c].rate * cuts[c].rate;
    const mw = (blockMw[firstBlock + k] = Math.max(0, Math.min(widthMw, usedMw + slope / curvature)));
    const fall = step * (mw - usedMw);
    for (let r = 0; r < rows.length; r++) this.setPrice(rows[r].index, unclipped[rows[r].index] - fall);
    for (let c = 0; c < cuts.length; c++) this.setPrice(cuts[c].row, unclipped[cuts[c].row] - cuts[c].rate * fall);
  }

  /** Trades each column against the heaviest. Gives the most that one trade could save at the prices of its moment. */
  private moveWeight(mix: WeightedColumn[], withIdle: boolean): number {
    let heaviest = mix[0];
    for (let k = 1; k < mix.length; k++) if (mix[k].weight > heaviest.weight) heaviest = mix[k];
    let saving = 0;
    for (let k = mix.length - 1; k >= 0; k--) {
      const entry = mix[k];
      if (entry === heaviest || (entry.weight === 0 && !(withIdle && this.isCheaper(entry, heaviest)))) continue;
      saving = Math.max(saving, this.trade(heaviest, entry));
      if (entry.weight > heaviest.weight) heaviest = entry;
    }
    return saving;
  }

  /** Most idle columns are not, and this finds out at a third of the cost of a trade. */
  private isCheaper({ cost, supply }: WeightedColumn, other: WeightedColumn): boolean {
    const { prices } = this;
    const otherSupply = other.supply;
    let earned = 0;
    for (let row = 0; row < supply.length; row++) earned += prices[row] * (supply[row] - otherSupply[row]);
    return earned > cost - other.cost;
  }

  private trade(from: WeightedColumn, to: WeightedColumn): number {
    const { prices, unclipped, leastPrice, step } = this;
    const gained = to.supply;
    const lost = from.supply;
    const rows = changedRows;
    const amounts = changes;
    let count = 0;
    let slope = from.cost - to.cost;
    let curvature = 0;
    for (let row = 0; row < gained.length; row++) {
      const change = gained[row] - lost[row];
      // Without branches, which would be mispredicted half of the time.
      rows[count] = row;
      amounts[count] = change;
      count += +(change !== 0);
      slope += prices[row] * change;
      curvature += change * change * +(prices[row] !== leastPrice[row]);
    }
    const most = slope > 0 ? from.weight : -to.weight;
    if (most === 0 || slope === 0) return 0;
    let share = Math.min(1, slope / (step * curvature * most));
    // Rows that the step would bring into play shorten it.
    let woken = 0;
    for (let k = 0; k < count; k++) {
      if (prices[rows[k]] > leastPrice[rows[k]]) continue;
      const change = amounts[k] * most;
      const price = unclipped[rows[k]] - step * share * change;
      if (price > 0) woken -= (price * change) / share;
    }
    if (woken > 0) share = Math.min(share, (slope * most) / (step * curvature * most * most + woken));
    const weight = share * most;
    for (let k = 0; k < count; k++) this.setPrice(rows[k], unclipped[rows[k]] - step * weight * amounts[k]);
    from.weight -= weight;
    to.weight += weight;
    return slope * most;
  }
}

/** What a stack gives when its blocks are used so. */
export function takenOf({ baseMw, blocks, firstBlock }: NumberedStack, blockMw: Float64Array): number {
  let mw = baseMw;
  for (let k = 0; k < blocks.length; k++) mw += blockMw[firstBlock + k];
  return mw;
}
