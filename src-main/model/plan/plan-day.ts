import type { Case } from '../case';
import type { Plan, PlanDay } from '../features';
import { thermalDay } from '../features/thermal/day';

export type { PlanDay };

export function planDay(planned: Case, plan: Plan): PlanDay {
  return { plant: planned.plant, scenario: planned.scenario, plan, ...thermalDay(planned, plan) };
}
