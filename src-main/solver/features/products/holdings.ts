import type { Scenario } from '../../../model/case';
import type { Plan } from '../../../model/plan';
import { tidy } from '../../math/vectors';
import type { RowFamily, RowTable } from '../../problem/rows';

/** One reserve product as one of its providers may hold it. A schedule's `extra` begins with a series for each. */
export interface Holding {
  /** Its place among the scenario's products. */
  product: number;
  family: RowFamily;
  isUp: boolean;
  isDown: boolean;
  maxMw: number;
  /** What a unit may hold while off. */
  offMw: number;
  minutes?: number;
  sustainHours: number;
}

export const familyNameOf = (product: number) => `product${product + 1}`;

/** @param mustBeListed Whether a product that lists no providers leaves it out. */
export function holdingsOf(scenario: Scenario, rows: RowTable, name: string, { mustBeListed = false } = {}): Holding[] {
  return (scenario.reserveProducts ?? []).flatMap(({ direction, providers, minutes, sustainHours = 0 }, product) => {
    const provider = providers ? providers.find((one) => one.name === name) : mustBeListed ? undefined : { name };
    const family = rows.families.find((known) => known.name === familyNameOf(product));
    if (!provider || !family) return [];
    const [isUp, isDown] = [direction !== 'down', direction !== 'up'];
    const offMw = isDown ? 0 : (provider.offMw ?? 0);
    return { product, family, isUp, isDown, maxMw: provider.maxMw ?? Infinity, offMw, minutes, sustainHours };
  });
}

/** Enters a provider under each of its products. The products' own resource, which comes later, fills in the rest. */
export function writeHoldings(
  plan: Plan,
  name: string,
  holdings: Holding[],
  periods: number,
  heldMw?: Float64Array,
): void {
  holdings.forEach(({ product }, k) => {
    const mw = Array.from({ length: periods }, (_, t) => tidy(Math.max(0, heldMw?.[k * periods + t] ?? 0)));
    entryOf(plan, product).held.push({ name, mw });
  });
}

export function entryOf(plan: Plan, product: number) {
  return ((plan.reserveProducts ??= [])[product] ??= { name: '', soldMw: [], held: [] });
}
