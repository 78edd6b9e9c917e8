import { sum } from '../../basics/sum';
import type { ThermalDay } from '../thermal/day';
import type { ThermalPlant } from '../thermal/schema';
import type { ProvidersPlan } from './providers';
import type { ProductsCase, ProductsPlan, ProductsScenario, Provider, ReserveProduct } from './schema';

export interface ProductsDay extends ProductsCase, ThermalDay {
  plan: ProductsPlan & ProvidersPlan;
}

export type Direction = 'up' | 'down';
export const DIRECTIONS: Direction[] = ['up', 'down'];

/** What one provider holds of one product. */
export interface Holding {
  product: ReserveProduct;
  /** Absent where the product does not list it. */
  provider?: Provider;
  mw: number[];
}

/** A product beside its part of a plan. What the plan leaves out is zero. */
export interface ProductDay {
  product: ReserveProduct;
  soldMw: number[];
  shortMw: number[];
  heldMw: number[];
}

export function productDays({ scenario, plan }: { scenario: ProductsScenario; plan: ProductsPlan }): ProductDay[] {
  const zeros = scenario.demandMw.map(() => 0);
  return (scenario.reserveProducts ?? []).map((product) => {
    const schedule = plan.reserveProducts?.find(({ name }) => name === product.name);
    const { soldMw = zeros, shortMw = zeros, held = [] } = schedule ?? {};
    return { product, soldMw, shortMw, heldMw: zeros.map((_, period) => sum(held.map(({ mw }) => mw[period]))) };
  });
}

/** By the name of all that provide a product, or are said to hold one. */
export function holdingsByName({
  plant,
  scenario,
  plan,
}: ProductsCase & { plan: ProductsPlan }): Map<string, Holding[]> {
  const holdings = new Map<string, Holding[]>();
  const zeros = scenario.demandMw.map(() => 0);
  for (const product of scenario.reserveProducts ?? []) {
    const providers = new Map(providersOf(product, plant).map((provider) => [provider.name, provider]));
    const schedule = plan.reserveProducts?.find(({ name }) => name === product.name);
    const held = new Map(schedule?.held?.map(({ name, mw }) => [name, mw]));
    for (const name of new Set([...providers.keys(), ...held.keys()])) {
      const mw = held.get(name) ?? zeros;
      holdings.set(name, [...(holdings.get(name) ?? []), { product, provider: providers.get(name), mw }]);
    }
  }
  return holdings;
}

/** A product of both directions counts in each. */
export function inDirection(holdings: Holding[], direction: Direction): Holding[] {
  return holdings.filter(({ product }) => product.direction === direction || product.direction === 'both');
}

export function totalMw(holdings: Holding[], period: number): number {
  return holdings.reduce((total, { mw }) => total + mw[period], 0);
}

/** Those that a product lists, or else every unit. */
export function providersOf({ providers }: ReserveProduct, plant: ThermalPlant): Provider[] {
  return providers ?? plant.units.map(({ name }) => ({ name }));
}
