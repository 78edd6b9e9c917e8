import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { daysBetween } from '../../model/desk/days';
import type { Plan } from '../../model/plan';
import { remainingCase } from '../../model/plan/carry-over';
import { planIn } from '../../model/plan/parts';
import { slicePlan } from '../../model/plan/slice-plan';
import { asWholeDay } from '../../model/replan/whole-day';
import { orderedFor } from '../../model/review/review-day';
import { periodsInDays } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import type { Store } from '../../store/store';

export const approvedRunOn = (store: Store, plantId: number, day: string) =>
  store.runs.approvedOn(plantId, { day, lastDay: day }).at(0);

/** One day of the plan that is approved for it, with its revisions. Any later days are its look-ahead. */
export function reviewedPlan(store: Store, plantId: number, day: string): { runId: number; case: Case; plan: Plan } {
  const approved = approvedRunOn(store, plantId, day);
  const run = approved && asWholeDay(store.runs.get(approved.id));
  if (!approved || !run?.result?.units) throw new InputError(`${day} has no approved plan to set the meters against.`);
  const plan = planIn({ ...run.result, units: run.result.units });
  const { scenario } = run.case;
  const periodsIn = (days: number) => periodsInDays(scenario, scenario.periodMinutes, days);
  const daysBefore = daysBetween(approved.day, day);
  const first = periodsIn(daysBefore);
  const end = day === approved.lastDay ? keptPeriods(scenario) : periodsIn(daysBefore + 1);
  if (first >= end) throw new InputError(`The approved plan only looks ahead to ${day}.`);
  return {
    runId: run.id,
    case: orderedFor(first === 0 ? run.case : remainingCase(run.case, plan, first), end - first),
    plan: first === 0 ? plan : slicePlan(plan, first + 1, scenario.demandMw.length),
  };
}
