import { addBurns, burnOfUnit, type Burn } from './burn';
import { summariseUnit, type UnitSummary } from './cost';
import type { ThermalCase, ThermalPlan } from './schema';
import { unitDay, type UnitDay } from './unit-day';
import { termsOfUnits } from './unit-terms';

/** The units' part of a plan beside its case, in the plant's order. */
export interface ThermalDay {
  units: UnitDay[];
  unitSummaries: UnitSummary[];
  /** Of all units together. */
  burn: Burn;
}

/** A unit that the plan leaves out is off. */
export function thermalDay(planned: ThermalCase, plan: ThermalPlan): ThermalDay {
  const { demandMw, co2Price = 0 } = planned.scenario;
  const zeros = demandMw.map((): 0 => 0);
  const schedules = new Map(plan.units.map((schedule) => [schedule.name, schedule]));
  const units = termsOfUnits(planned).map((terms) =>
    unitDay(terms, schedules.get(terms.unit.name) ?? { on: zeros, mw: zeros }),
  );
  const burns = units.map(burnOfUnit);
  const unitSummaries = units.map((unit, index) => summariseUnit(unit, burns[index], co2Price));
  return { units, unitSummaries, burn: addBurns(burns) };
}
