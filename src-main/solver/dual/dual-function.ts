import type { Problem } from '../problem/problem';
import { NO_RESOURCE, type Cut } from './rounding';

/**
 * The dual function less the scheduled resources' part: what the needs are worth, and the stacks' best response.
 * `prices` holds the multipliers of the problem's rows, then of the cuts.
 */
export function dualValueOfTheRest(
  { rows, stacks, blockCount }: Problem,
  prices: Float64Array,
  cuts: Cut[] = [],
): number {
  let value = 0;
  for (let row = 0; row < rows.count; row++) if (prices[row] !== 0) value += prices[row] * rows.need[row];
  const bonus = new Float64Array(blockCount);
  cuts.forEach((cut, k) => {
    const price = prices[rows.count + k];
    value += cut.need * price;
    for (const { resource, index, rate } of cut.terms) if (resource === NO_RESOURCE) bonus[index] += rate * price;
  });
  for (let s = 0; s < stacks.length; s++) {
    const { rows: served, baseCost, baseMw, blocks, firstBlock } = stacks[s];
    let price = 0;
    for (let r = 0; r < served.length; r++) price += prices[served[r].index];
    value += baseCost - price * baseMw;
    for (let k = 0; k < blocks.length; k++) {
      value += Math.min(0, blocks[k].price - price - bonus[firstBlock + k]) * blocks[k].mw;
    }
  }
  return value;
}
