import type { Case } from '../../../model/case';
import type { Store } from '../../../model/features/stores/schema';
import type { Field } from '../reason';

export interface StoreLevels {
  store: Store;
  minMwh: number;
  startMwh: number;
  endMwh: number;
}

/** Each store with the levels that the scenario states or implies. */
export function levelsOfStores({ plant, scenario }: Case): StoreLevels[] {
  return (plant.stores ?? []).map((store) => {
    const { name, minMwh = 0 } = store;
    const { startMwh = minMwh, endMwh = startMwh } = scenario.storeLevels?.find((level) => level.store === name) ?? {};
    return { store, minMwh, startMwh, endMwh };
  });
}

export function setLevels({ scenario }: Case, store: string, startMwh: number, endMwh: number): void {
  const others = (scenario.storeLevels ?? []).filter((level) => level.store !== store);
  scenario.storeLevels = [...others, { store, startMwh, endMwh }];
}

export function storeField({ plant }: Case, store: string, label: string, key: string): Field {
  const index = plant.stores?.findIndex(({ name }) => name === store) ?? 0;
  return { label: `${label} of ${store}`, path: ['plant', 'stores', index, key] };
}

/** None for a store that the scenario does not list. */
export function levelFields({ scenario }: Case, store: string, key: 'startMwh' | 'endMwh'): Field[] {
  const index = scenario.storeLevels?.findIndex((level) => level.store === store) ?? -1;
  const label = `${key === 'startMwh' ? 'Start' : 'End'} level of ${store}`;
  const isStated = scenario.storeLevels?.[index]?.[key] !== undefined;
  return index < 0 ? [] : [{ label, path: ['scenario', 'storeLevels', index, ...(isStated ? [key] : [])] }];
}
