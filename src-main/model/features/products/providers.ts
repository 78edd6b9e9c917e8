import type { Report } from '../../basics/partly';
import { storeDays } from '../stores/day';
import type { StoresPlan, StoresPlant, StoresScenario } from '../stores/schema';
import type { ThermalPlant } from '../thermal/schema';
import { holdingsByName, type Holding, type ProductsDay } from './day';
import type { Limit } from './rules/limit';
import { storeLimits } from './rules/store-room';
import { unitLimits } from './rules/unit-room';
import type { ReserveProduct } from './schema';

// The kinds of thing that can hold a product. The rest of this folder knows them only as providers.

export type ProvidersPlant = ThermalPlant & StoresPlant;
export type ProvidersScenario = StoresScenario;
export type ProvidersPlan = StoresPlan;

export function possibleProviders({ units, stores = [] }: ProvidersPlant): { name: string }[] {
  return [...units, ...stores];
}

/** A unit or a store that provides some product, or is said to hold one. */
export interface Holder {
  name: string;
  holdings: Holding[];
  limitsIn: (period: number) => Limit[];
}

export function holdersOf(day: ProductsDay): Holder[] {
  const byName = holdingsByName(day);
  if (byName.size === 0) return [];
  const holder = (name: string, limitsOf: (holdings: Holding[]) => Holder['limitsIn']) => {
    const holdings = byName.get(name);
    return holdings ? [{ name, holdings, limitsIn: limitsOf(holdings) }] : [];
  };
  return [
    ...day.units.flatMap((unit) => holder(unit.unit.name, (holdings) => unitLimits(unit, holdings))),
    ...storeDays(day).flatMap((store) => holder(store.name, (holdings) => storeLimits(store, holdings))),
  ];
}

/** What a product says that has no effect on the kinds of provider that it has. Paths begin at the product. */
export function warnOfProviders(product: ReserveProduct, plant: ProvidersPlant, report: Report): void {
  const { direction, sustainHours, providers = [] } = product;
  const stores = new Set(plant.stores?.map(({ name }) => name));
  if (providers.some(({ name }) => stores.has(name))) {
    if (sustainHours === undefined) report(['sustainHours'], 'is not given, so a store needs no energy to hold it');
  } else if (sustainHours) report(['sustainHours'], 'has no effect, since no store is among the providers');

  for (const [at, { name, offMw }] of providers.entries()) {
    if (!offMw || (direction === 'up' && !stores.has(name))) continue;
    const reason = stores.has(name) ? 'a store is never off' : 'only an up product is held while off';
    report(['providers', at, 'offMw'], `has no effect, since ${reason}`);
  }
}
