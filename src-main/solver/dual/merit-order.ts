import type { Problem } from '../problem/problem';
import { BALANCE } from '../problem/rows';

/** First multipliers: in each period, the full-load price of the last offer needed to meet demand. */
export function meritOrderPrices({ scheduled, stacksIn, rows, priceScale }: Problem): Float64Array {
  const ranked = scheduled
    .flatMap((resource) => (resource.fullLoadPrice === undefined ? [] : { resource, price: resource.fullLoadPrice }))
    .sort((a, b) => a.price - b.price);
  const prices = new Float64Array(rows.count);
  for (const { index, from: t, need } of rows.of(BALANCE)) {
    const offers = ranked.map(({ resource, price }) => ({ price, mw: resource.availableMw(t) }));
    let leftMw = need;
    for (const { baseMw, blocks } of stacksIn[index]) {
      offers.push(...blocks);
      leftMw -= baseMw;
    }
    offers.sort((a, b) => a.price - b.price);
    prices[index] = (offers.find((offer) => (leftMw -= offer.mw) <= 0) ?? offers.at(-1))?.price ?? priceScale;
  }
  return prices;
}
