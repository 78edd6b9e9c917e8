import { InputError } from '../../model/basics/input-error';
import type { Case, UnitWindow } from '../../model/case';
import { daysBetween } from '../../model/desk/days';
import { placeOutages } from '../../model/desk/outages';
import type { Plan } from '../../model/plan';
import { remainingCase } from '../../model/plan/carry-over';
import { planIn } from '../../model/plan/parts';
import { slicePlan } from '../../model/plan/slice-plan';
import { asWholeDay } from '../../model/replan/whole-day';
import { layParts, partsOf, type Part } from '../../model/replan/parts';
import { orderedFor, windowsBeyond, type Unforeseen } from '../../model/review/legs';
import { periodsInDays } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import type { Store } from '../../store/store';
import { outagesIn } from './replan';

export const approvedRunOn = (store: Store, plantId: number, day: string) =>
  store.runs.approvedOn(plantId, { day, lastDay: day }).at(0);

export interface ReviewedPlan {
  runId: number;
  /** With the plant's outages as they are now entered. */
  case: Case;
  plan: Plan;
  unforeseen: Unforeseen[];
}

/** The windows that each revision knew, with periods counted from so many after the first of the plan. */
function knownToParts(parts: Part[], first: number): Unforeseen[] {
  return layParts(parts).flatMap(({ case: own, offset }) =>
    (own.scenario.windows ?? []).map((window) => ({
      window: { ...window, from: window.from + offset - first, to: window.to + offset - first },
      knownFrom: offset - first + 1,
    })),
  );
}

/** What no plan knew as the day began. It became known with the first revision that had it, or else as it began. */
function unforeseenAmong(windows: UnitWindow[], known: Unforeseen[]): Unforeseen[] {
  const knownBy = (period: number) => known.filter(({ knownFrom }) => knownFrom <= period).map(({ window }) => window);
  return windowsBeyond(windows, knownBy(1)).map((window) => {
    const isKnownBy = (period: number) => windowsBeyond([{ ...window, to: window.from }], knownBy(period)).length === 0;
    return { window, knownFrom: Math.min(window.from, ...known.map(({ knownFrom }) => knownFrom).filter(isKnownBy)) };
  });
}

/** One day of the plan that is approved for it, with its revisions. Any later days are its look-ahead. */
export function reviewedPlan(store: Store, plantId: number, day: string): ReviewedPlan {
  const approved = approvedRunOn(store, plantId, day);
  const stored = approved && store.runs.get(approved.id);
  const run = stored && asWholeDay(stored);
  if (!approved || !stored || !run?.result?.units)
    throw new InputError(`${day} has no approved plan to set the meters against.`);
  const plan = planIn({ ...run.result, units: run.result.units });
  const { scenario } = run.case;
  const periodsIn = (days: number) => periodsInDays(scenario, scenario.periodMinutes, days);
  const daysBefore = daysBetween(approved.day, day);
  const first = periodsIn(daysBefore);
  const end = day === approved.lastDay ? keptPeriods(scenario) : periodsIn(daysBefore + 1);
  if (first >= end) throw new InputError(`The approved plan only looks ahead to ${day}.`);
  const planned = orderedFor(first === 0 ? run.case : remainingCase(run.case, plan, first), end - first);

  // An outage is often entered after the event, and its end always.
  const frozen = store.runs.context(run.id).outages.filter(({ isSetAside }) => !isSetAside);
  const [then, now] = [placeOutages(frozen, planned.scenario), outagesIn(store, approved, planned)].map((placed) =>
    placed.map(({ window }) => window),
  );
  const lasting = windowsBeyond(planned.scenario.windows ?? [], windowsBeyond(then, now));
  const windows = [...lasting, ...windowsBeyond(now, lasting)];
  return {
    runId: run.id,
    case: { ...planned, scenario: { ...planned.scenario, windows } },
    unforeseen: unforeseenAmong(windows, knownToParts(partsOf(stored) ?? [], first)),
    plan: first === 0 ? plan : slicePlan(plan, first + 1, scenario.demandMw.length),
  };
}
