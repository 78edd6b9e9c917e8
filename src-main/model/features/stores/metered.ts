import type { MeterSlack } from '../../declarations/meter-slack';
import { storeDays, termsOfStores, type StoresDay } from './day';
import type { StoreLevel, StoresCase } from './schema';

export function loosenStores(copy: StoresCase, { mwOf, shareOfTotals }: MeterSlack): void {
  copy.scenario.storeLevels = termsOfStores(copy).map(({ name, startMwh, endMwh, capacityMwh }) => ({
    store: name,
    startMwh,
    endMwh: endMwh - shareOfTotals * capacityMwh,
  }));
  for (const store of copy.plant.stores ?? []) {
    const [mw, mwh] = [mwOf(store.dischargeMw), shareOfTotals * store.capacityMwh];
    store.chargeMw += mw;
    store.dischargeMw += mw;
    store.capacityMwh += mwh;
    store.minMwh = (store.minMwh ?? 0) - mwh;
  }
}

/** Hindsight must leave each store as full as the plant did, or the two costs would not compare. */
export function levelsAsLeft(actual: StoresDay): StoreLevel[] {
  return storeDays(actual).map((store) => ({
    store: store.name,
    startMwh: store.startMwh,
    endMwh: Math.min(Math.max(store.levelMwh.at(-1) ?? 0, store.minMwh), store.capacityMwh),
  }));
}
