import type { Problem } from '../problem/problem';
import { BALANCE } from '../problem/rows';

/** First multipliers: in each period, the full-load price of the last offer needed to meet demand. */
export function meritOrderPrices({ scheduled, stacksIn, rows, priceScale }: Problem): Float64Array {
  const ranked = scheduled
    .flatMap((resource) => (resource.fullLoadPrice === undefined ? [] : { resource, price: resource.fullLoadPrice }))
    .sort((a, b) => a.price - b.price);
  const prices = new Float64Array(rows.count);
  for (const { index, from: t, need } of rows.of(BALANCE)) {
    const blocks = stacksIn[index].flatMap((stack) => stack.blocks).sort((a, b) => a.price - b.price);
    let leftMw = stacksIn[index].reduce((mw, { baseMw }) => mw - baseMw, need);
    prices[index] = priceScale;
    for (let r = 0, b = 0; r < ranked.length || b < blocks.length;) {
      const isBlock = r === ranked.length || (b < blocks.length && blocks[b].price < ranked[r].price);
      prices[index] = isBlock ? blocks[b].price : ranked[r].price;
      leftMw -= isBlock ? blocks[b++].mw : ranked[r++].resource.availableMw(t);
      if (leftMw <= 0) break;
    }
  }
  return prices;
}
