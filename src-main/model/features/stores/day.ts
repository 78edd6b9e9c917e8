import { periodHours } from '../../basics/series';
import type { Store, StoresCase, StoresPlan } from './schema';

export interface StoresDay extends StoresCase {
  plan: StoresPlan;
}

/** A store with what the scenario says of it, and a value for all that the case leaves out. */
export interface StoreTerms extends Required<Store> {
  startMwh: number;
  endMwh: number;
}

/** A store's terms beside its schedule. */
export interface StoreDay extends StoreTerms {
  mw: number[];
  /** At each period's end, worked out from `mw`. */
  levelMwh: number[];
  statedLevelMwh?: number[];
}

/** One entry a store, in the plant's order. */
export function termsOfStores({ plant, scenario }: StoresCase): StoreTerms[] {
  const levels = new Map(scenario.storeLevels?.map((level) => [level.store, level]));
  return (plant.stores ?? []).map((store) => {
    const { minMwh = 0, chargeEfficiency = 1, dischargeEfficiency = 1, lossPerHour = 0, costPerMwh = 0 } = store;
    const { startMwh = minMwh, endMwh = startMwh } = levels.get(store.name) ?? {};
    return { ...store, minMwh, chargeEfficiency, dischargeEfficiency, lossPerHour, costPerMwh, startMwh, endMwh };
  });
}

/** The level after so many hours at a net output. */
export function levelAfter(store: StoreTerms, levelMwh: number, mw: number, hours: number): number {
  const drawnMw = mw > 0 ? mw / store.dischargeEfficiency : mw * store.chargeEfficiency;
  return levelMwh * (1 - store.lossPerHour) ** hours - hours * drawnMw;
}

/** A plan without stores leaves them idle. */
export function storeDays(day: StoresDay): StoreDay[] {
  const hours = periodHours(day.scenario);
  const schedules = new Map(day.plan.stores?.map((schedule) => [schedule.name, schedule]));
  return termsOfStores(day).map((store) => {
    const schedule = schedules.get(store.name);
    const mw = schedule?.mw ?? day.scenario.demandMw.map(() => 0);
    let level = store.startMwh;
    const levelMwh = mw.map((output) => (level = levelAfter(store, level, output, hours)));
    return { ...store, mw, levelMwh, statedLevelMwh: schedule?.levelMwh };
  });
}

export function dischargedMwh({ mw }: StoreDay, hours: number): number {
  return hours * mw.reduce((total, output) => total + Math.max(output, 0), 0);
}
