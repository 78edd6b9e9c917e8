import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { amount, mw, name, seriesOf, size, type Shaped } from '../../declarations/values';
import type { ProvidersPlant, ProvidersScenario } from './providers';

const provider = z.strictObject({ name, maxMw: mw.optional(), offMw: mw.optional() });

const product = z.strictObject({
  name,
  direction: z.enum(['up', 'down', 'both']),
  minutes: size.positive().optional(),
  sustainHours: size.optional(),
  needMw: seriesOf(mw).optional(),
  shortfallPrice: seriesOf(size).optional(),
  price: seriesOf(amount).optional(),
  limitMw: seriesOf(size).optional(),
  providers: z.array(provider).max(LIMITS.providers).optional(),
});

export const scenarioKeys = { reserveProducts: z.array(product).max(LIMITS.reserveProducts).optional() };

export type Provider = z.infer<typeof provider>;
export type ReserveProduct = z.infer<typeof product>;
export type ProductsScenario = Shaped<typeof scenarioKeys> & ProvidersScenario;

export interface ProductsCase {
  plant: ProvidersPlant;
  scenario: ProductsScenario;
}

export interface ProductSchedule {
  name: string;
  soldMw: number[];
  shortMw?: number[];
  /** A provider that a plan leaves out holds nothing. */
  held: { name: string; mw: number[] }[];
  /** Money a MW an hour with the commitment fixed; null where it is undefined. No rule concerns it. */
  price?: (number | null)[];
}

export interface ProductsPlan {
  reserveProducts?: ProductSchedule[];
}
