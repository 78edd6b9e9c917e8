import type { Case } from '../case';
import { pricePlan } from '../features/thermal/cost';
import { reserveHeldMw, reserveNeededMw } from '../features/reserve/check';
import type { Explanation } from './explanation';
import type { Plan } from '../plan';
import { planDay } from '../plan/plan-day';
import { holdsOf } from '../features/thermal/holds';

/** Explains a plan that has passed the checker, with the checker's own figures. Units are in the plant's order. */
export function explainPlan(validCase: Case, plan: Plan): Explanation {
  const day = planDay(validCase, plan);
  const { costByKind, unitSummaries } = pricePlan(day);
  return {
    costByKind,
    unitSummaries,
    reserve: { neededMw: reserveNeededMw(day.scenario), heldMw: reserveHeldMw(day) },
    heldBy: day.units.map(holdsOf),
  };
}
