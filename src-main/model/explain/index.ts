import type { Case } from '../case';
import { pricePlan } from '../checker/cost';
import { reserveHeldMw, reserveNeededMw } from '../checker/reserve';
import type { Explanation } from '../explanation';
import type { Plan } from '../plan';
import { planDay } from '../plan-day';
import { holdsOf } from './holds';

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
