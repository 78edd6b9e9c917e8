import type { Case, Scenario } from '../case';
import type { Plan } from './index';
import { unitDay, type UnitDay } from '../features/thermal/unit-day';
import { termsOfUnits } from '../features/thermal/unit-terms';

/** A plan laid beside its case, in the case's order. What the plan leaves out is zero. */
export interface PlanDay {
  scenario: Scenario;
  units: UnitDay[];
  renewablesMw: number[][];
  boughtMw: number[];
  soldMw: number[];
}

export function planDay(planned: Case, plan: Plan): PlanDay {
  const { scenario } = planned;
  const zeros = scenario.demandMw.map((): 0 => 0);
  const schedules = new Map(plan.units.map((schedule) => [schedule.name, schedule]));
  const renewables = new Map(plan.renewables?.map(({ name, mw }) => [name, mw]));
  return {
    scenario,
    units: termsOfUnits(planned).map((terms) =>
      unitDay(terms, schedules.get(terms.unit.name) ?? { on: zeros, mw: zeros }),
    ),
    renewablesMw: (scenario.renewables ?? []).map(({ name }) => renewables.get(name) ?? zeros),
    boughtMw: plan.boughtMw ?? zeros,
    soldMw: plan.soldMw ?? zeros,
  };
}
