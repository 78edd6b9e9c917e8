import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { formatMwh } from '../../words';
import type { StoresPlant, StoresScenario } from './schema';

export function validateStores({ stores }: Partly<StoresPlant>, report: Report): void {
  for (const [index, { minMwh = NaN, capacityMwh = NaN }] of entriesOf(stores)) {
    if (!(minMwh > capacityMwh)) continue;
    const text = `is ${formatMwh(minMwh)}, above the capacity (capacityMwh) of ${formatMwh(capacityMwh)}`;
    report(['plant', 'stores', index, 'minMwh'], text);
  }
}

/** An end level below the minimum is no fault: it asks for nothing. */
export function validateLevels(scenario: Partly<StoresScenario>, report: Report, plant: Partly<StoresPlant>): void {
  const stores = new Map(entriesOf(plant.stores).map(([, store]) => [store.name, store]));
  for (const [index, level] of entriesOf(scenario.storeLevels)) {
    const { minMwh = 0, capacityMwh = NaN } = stores.get(level.store) ?? {};
    for (const key of ['startMwh', 'endMwh'] as const) {
      const mwh = level[key] ?? NaN;
      const refuse = (limit: string, limitMwh: number) =>
        report(['scenario', 'storeLevels', index, key], `is ${formatMwh(mwh)}, ${limit} of ${formatMwh(limitMwh)}`);
      if (mwh > capacityMwh) refuse("above the store's capacity", capacityMwh);
      if (key === 'startMwh' && mwh < minMwh && minMwh <= capacityMwh)
        refuse("below the store's minimum level", minMwh);
    }
  }
}
