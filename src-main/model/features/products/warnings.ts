import type { Report } from '../../basics/partly';
import { seriesAt } from '../../basics/series';
import type { ProductsCase } from './schema';

/** What a product says that has no effect, or one that nobody means. */
export function warnOfProducts({ plant, scenario }: ProductsCase, report: Report): void {
  const stores = new Set(plant.stores?.map(({ name }) => name));
  for (const [index, product] of (scenario.reserveProducts ?? []).entries()) {
    const { direction, needMw, price, shortfallPrice, limitMw, sustainHours, providers } = product;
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
    if (providers?.some(({ name }) => stores.has(name))) {
      if (sustainHours === undefined) warn('sustainHours', 'is not given, so a store needs no energy to hold it');
    } else if (sustainHours) warn('sustainHours', 'has no effect, since no store is among the providers');

    for (const [at, { name, offMw }] of (providers ?? []).entries()) {
      if (!offMw || (direction === 'up' && !stores.has(name))) continue;
      const reason = stores.has(name) ? 'a store is never off' : 'only an up product is held while off';
      report([...path, 'providers', at, 'offMw'], `has no effect, since ${reason}`);
    }
  }
}
