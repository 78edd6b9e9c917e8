import type { Report } from '../../basics/partly';
import { seriesAt } from '../../basics/series';
import { warnOfProviders } from './providers';
import type { ProductsCase } from './schema';

/** What a product says that has no effect, or one that nobody means. */
export function warnOfProducts({ plant, scenario }: ProductsCase, report: Report): void {
  for (const [index, product] of (scenario.reserveProducts ?? []).entries()) {
    const { needMw, price, shortfallPrice, limitMw, providers } = product;
    const path = ['scenario', 'reserveProducts', index];
    const warn = (key: string, text: string) => report([...path, key], text);
    if (needMw === undefined && price === undefined) report(path, 'has neither a need nor a price, so none is held');
    if (limitMw !== undefined && price === undefined) warn('limitMw', 'has no effect, since the product has no price');
    if (shortfallPrice !== undefined && needMw === undefined)
      warn('shortfallPrice', 'has no effect, since the product has no need');

    const isCheapToMiss = (period: number) =>
      seriesAt(needMw ?? 0, period) > 0 && seriesAt(shortfallPrice ?? NaN, period) < seriesAt(price ?? NaN, period);
    const cheap = scenario.demandMw.findIndex((_, period) => isCheapToMiss(period));
    if (cheap >= 0)
      warn('shortfallPrice', `is below the sale price in period ${cheap + 1}, so the plan may sell what it needs`);

    if (providers?.length === 0) warn('providers', 'is empty, so none is held');
    warnOfProviders(product, plant, (within, text) => report([...path, ...within], text));
  }
}
