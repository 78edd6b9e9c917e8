import type { Case } from '../../model/case';
import type { Store } from '../../model/features/stores/schema';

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
