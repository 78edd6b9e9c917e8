import { seriesAt } from '../../../basics/series';
import { SYSTEM_TOLERANCE_MW } from '../../../basics/tolerances';
import { periodFinding, type Finding } from '../../../declarations/finding';
import { formatMw } from '../../../words';
import { productDays, type ProductDay, type ProductsDay } from '../day';

/** What is held of each product covers its need and its sales, less its shortfall. */
export function* checkCover(day: ProductsDay): Iterable<Finding> {
  for (const each of productDays(day)) {
    for (const period of each.heldMw.keys()) {
      for (const text of breachesOf(each, period)) yield periodFinding('product', period, text);
    }
  }
}

function* breachesOf({ product, soldMw, shortMw, heldMw }: ProductDay, period: number): Iterable<string> {
  const { name, price, shortfallPrice } = product;
  const [sold, short, held] = [soldMw[period], shortMw[period], heldMw[period]];
  const need = seriesAt(product.needMw ?? 0, period);
  const limit = seriesAt(product.limitMw ?? Infinity, period);

  const saleFault = faultOf(sold, price === undefined ? 'price' : undefined, limit, 'limit');
  if (saleFault) yield `${formatMw(sold)} of ${name} is sold, but ${saleFault}`;
  const shortFault = faultOf(short, shortfallPrice === undefined ? 'shortfall price' : undefined, need, 'need');
  if (shortFault) yield `${formatMw(short)} of ${name} is short, but ${shortFault}`;

  const due = need + sold - short;
  if (held >= due - SYSTEM_TOLERANCE_MW) return;
  const reason = sold === 0 ? 'needed' : need === 0 ? 'sold' : 'needed and sold';
  const excused = short === 0 ? '' : ` beyond the shortfall of ${formatMw(short)}`;
  yield `${formatMw(held)} of ${name} is held, but ${formatMw(due)} is ${reason}${excused}`;
}

function faultOf(mw: number, lackedPrice: string | undefined, mostMw: number, mostName: string): string | undefined {
  if (mw < -SYSTEM_TOLERANCE_MW) return 'that cannot be negative';
  if (lackedPrice && mw > SYSTEM_TOLERANCE_MW) return `the product has no ${lackedPrice}`;
  return mw > mostMw + SYSTEM_TOLERANCE_MW ? `the ${mostName} is ${formatMw(mostMw)}` : undefined;
}
