import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { mw, name, size, type Shaped } from '../../declarations/values';
import type { GeneralScenario } from '../general';

const efficiency = z.number().positive().max(1);

const store = z.strictObject({
  name,
  capacityMwh: size,
  minMwh: size.optional(),
  chargeMw: mw,
  dischargeMw: mw,
  chargeEfficiency: efficiency.optional(),
  dischargeEfficiency: efficiency.optional(),
  lossPerHour: z.number().min(0).lt(1).optional(),
  costPerMwh: size.optional(),
});

const storeLevel = z.strictObject({ store: name, startMwh: size, endMwh: size.optional() });

export const plantKeys = { stores: z.array(store).max(LIMITS.stores).optional() };
export const scenarioKeys = { storeLevels: z.array(storeLevel).optional() };

export type Store = z.infer<typeof store>;
export type StoreLevel = z.infer<typeof storeLevel>;
export type StoresPlant = Shaped<typeof plantKeys>;
export type StoresScenario = Shaped<typeof scenarioKeys> & GeneralScenario;

export interface StoresCase {
  plant: StoresPlant;
  scenario: StoresScenario;
}

export interface StoreSchedule {
  name: string;
  /** Positive while it discharges. */
  mw: number[];
  /** At each period's end. A plan that is read from a file may leave it out, so rules work it out from `mw`. */
  levelMwh: number[];
}

export interface StoresPlan {
  stores?: StoreSchedule[];
}
