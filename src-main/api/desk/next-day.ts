import { InputError } from '../../model/basics/input-error';
import type { Scenario } from '../../model/case';
import type { ScenarioDraft } from '../../model/case/draft';
import { periodsInHours, setLookAhead } from '../../model/case/look-ahead';
import { copiesOf } from '../../model/desk/copied-series';
import { daysBetween } from '../../model/desk/days';
import { takeOver } from '../../model/desk/handover';
import { periodsOf, windowsAtTheEnd } from '../../model/desk/outages';
import { remainingCase, stateAfter } from '../../model/plan/carry-over';
import { nextDay, nextDayName, notesOnEndedWindows } from '../../model/plan/next-day';
import { wholeHorizonOf } from '../../model/replan/whole-day';
import { startOf } from '../../model/time';
import { keptPeriods, withoutLookAhead } from '../../model/time/look-ahead';
import { unusedName } from '../../model/words/unused-name';
import { followPlant } from '../../store/follow-plant';
import type { ScenarioMarks, ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import { originalOf, ownCaseOf, plantChangesSince } from './inputs';

/** The marks of a day that was made from another: what it copied, and the windows that it did not take on. */
export function marksOfDayLike(source: ScenarioDraft, day: ScenarioDraft): Partial<ScenarioMarks> {
  const follows = periodsOf(withoutLookAhead(source))?.endMs === periodsOf(day)?.startMs;
  const openWindows = (follows ? windowsAtTheEnd(source) : []).filter(
    ({ unit, kind, mw }) =>
      !day.windows?.some((own) => own.unit === unit && own.kind === kind && (own.mw ?? null) === mw),
  );
  return { copies: copiesOf(day), openWindows };
}

/** How many periods of a plan of several days lie before one of its later days. */
function periodsBefore(scenario: Scenario, day: string): number {
  const start = startOf(scenario);
  const minutes = start?.plus({ days: daysBetween(start.toISODate(), day) }).diff(start, 'minutes').minutes ?? NaN;
  const periods = minutes / scenario.periodMinutes;
  if (Number.isInteger(periods) && periods > 0 && periods < keptPeriods(scenario)) return periods;
  throw new InputError(`No period of this plan begins a later day on ${day}.`);
}

export interface NextDayChoices {
  /** A later day of the plan itself. The scenario then holds the days that remain. */
  day?: string;
  /** As the run had it, unless given. */
  lookAheadHours?: number;
}

/**
 * Adds the day after a run, with the rules of its scenario as frozen. A what-if's pins and sweeps do not carry on, and
 * the plant's outages come by their own dates.
 */
export function addDayAfter(store: Store, runId: number, { day, lookAheadHours }: NextDayChoices = {}): ScenarioRecord {
  const run = store.runs.get(runId);
  const units = run.result?.units;
  if (!units) throw new InputError('This run has no plan for the next day to start from.');
  const plan = { ...run.result, units };
  const changes = plantChangesSince(store, run);
  const follow = (draft: ScenarioDraft) => followPlant(draft, [], changes).draft;

  const { case: own, plan: ownPlan } = wholeHorizonOf(run) ?? {
    case: ownCaseOf(store, originalOf(store, run).id),
    plan,
  };
  const done = day ? periodsBefore(own.scenario, day) : keptPeriods(own.scenario);
  // A revision's own case begins at its moment.
  const ownDone = done - (own.scenario.demandMw.length - run.case.scenario.demandMw.length);
  if (ownDone < 0) throw new InputError(`This plan was revised after ${day} began, so that day is past.`);
  const { scenario: next, notes } = day ? { ...remainingCase(own, ownPlan, done), notes: [] } : nextDay(own, ownPlan);
  // Only a window with a date can be asked about.
  const carryNotes = next.start ? notes : [...notes, ...notesOnEndedWindows(own.scenario)];
  if (lookAheadHours !== undefined) setLookAhead(next, periodsInHours(next, lookAheadHours));
  // The state needs all that the plan obeyed: a unit that an outage tripped has no run-down.
  takeOver(next, stateAfter(run.case, plan, ownDone));
  const draft = { ...follow(next), name: unusedName(nextDayName(next), store.scenarios.list(run.plantId)) };

  const scenario = store.scenarios.find(run.scenarioId);
  const { copies, openWindows = [] } = marksOfDayLike(follow(own.scenario), draft);
  // A window drawn since the run, or asked about on an earlier day and never answered, is not lost either.
  const drawnSince = scenario ? (marksOfDayLike(scenario.draft, draft).openWindows ?? []) : [];
  const asked = [...drawnSince, ...openWindows, ...store.scenarios.marks(run.scenarioId).openWindows];
  const onceEach = asked.filter(
    (one, index) => index === asked.findIndex(({ unit, kind }) => unit === one.unit && kind === one.kind),
  );
  return store.scenarios.add(run.plantId, draft, scenario?.options ?? run.options, {
    copies: day ? [] : copies,
    openWindows: onceEach,
    carryNotes,
  });
}
