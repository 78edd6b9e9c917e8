import { MOST_BLOCKS, type Problem } from '../problem/problem';
import type { Column } from '../unit/schedule';
import type { Cut } from './rounding';

export function pricedCost({ cost, supply }: Pick<Column, 'cost' | 'supply'>, prices: Float64Array): number {
  let value = cost;
  for (let row = 0; row < supply.length; row++) value -= prices[row] * supply[row];
  return value;
}

/**
 * The dual function less the units' part: what the needs are worth, and the other supply's best response. `prices` holds
 * the multipliers of the problem's rows, then of the cuts.
 */
export function dualValueWithoutUnits(
  { need, others, periods }: Problem,
  prices: Float64Array,
  cuts: Cut[] = [],
): number {
  let value = 0;
  for (let row = 0; row < need.length; row++) if (prices[row] !== 0) value += prices[row] * need[row];
  const bonus = new Float64Array(periods * MOST_BLOCKS);
  cuts.forEach((cut, k) => {
    value += cut.need * prices[need.length + k];
    cut.byBlock.forEach((rate, block) => (bonus[cut.period * MOST_BLOCKS + block] += rate * prices[need.length + k]));
  });
  for (let t = 0; t < periods; t++) {
    const { baseCost, baseMw, blocks } = others[t];
    const price = prices[t] + prices[periods + t];
    value += baseCost - price * baseMw;
    for (let k = 0; k < blocks.length; k++)
      value += Math.min(0, blocks[k].price - price - bonus[t * MOST_BLOCKS + k]) * blocks[k].mw;
  }
  return value;
}
