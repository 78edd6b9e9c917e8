import type { Problem } from '../problem/problem';
import type { Column } from '../unit/schedule';

export function pricedCost({ cost, supply }: Pick<Column, 'cost' | 'supply'>, prices: Float64Array): number {
  let value = cost;
  for (let row = 0; row < supply.length; row++) value -= prices[row] * supply[row];
  return value;
}

/** The ordinary dual function less the units' part: what the needs are worth, and the other supply's best response. */
export function dualValueWithoutUnits({ need, others, periods }: Problem, prices: Float64Array): number {
  let value = 0;
  for (let row = 0; row < need.length; row++) if (prices[row] !== 0) value += prices[row] * need[row];
  for (let t = 0; t < periods; t++) {
    const price = prices[t] + prices[periods + t];
    value += others[t].baseCost - price * others[t].baseMw;
    for (const block of others[t].blocks) value += Math.min(0, block.price - price) * block.mw;
  }
  return value;
}
