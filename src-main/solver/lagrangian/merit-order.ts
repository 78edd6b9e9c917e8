import { valueAt } from '../problem/curve';
import { MAY_BE_ON, type Problem } from '../problem/problem';

/** First multipliers: in each period, the full-load price of the last offer needed to meet demand. */
export function meritOrderPrices({ units, others, need, priceScale }: Problem): Float64Array {
  const ranked = units
    .filter((unit) => unit.maxMw > 0)
    .map((unit) => ({ unit, price: valueAt(unit.cost, unit.maxMw) / unit.maxMw }))
    .sort((a, b) => a.price - b.price);
  const prices = new Float64Array(need.length);
  others.forEach((other, t) => {
    const offers = ranked.map(({ unit, price }) => ({ price, mw: unit.allowed[t] & MAY_BE_ON ? unit.highMw[t] : 0 }));
    if (other.blocks.length > 0) offers.push(...other.blocks);
    offers.sort((a, b) => a.price - b.price);
    let leftMw = need[t] - other.baseMw;
    prices[t] = (offers.find((offer) => (leftMw -= offer.mw) <= 0) ?? offers.at(-1))?.price ?? priceScale;
  });
  return prices;
}
