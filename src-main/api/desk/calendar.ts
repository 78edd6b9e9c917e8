import { addDays, timeIn } from '../../model/desk/days';
import { periodsOf } from '../../model/desk/outages';
import { withoutLookAhead } from '../../model/time/look-ahead';
import type { DaySpan, RunSummary } from '../../store/records';
import type { Store } from '../../store/store';
import type { CalendarDay, CalendarEntry, CalendarView, RunStanding, ScenarioStanding } from '../contract';
import { timeZoneOf } from './inputs';
import { standingOfRun, standingOfScenario } from './standing';

type Subject = Pick<CalendarEntry, 'name' | 'scenarioId' | 'run' | 'day' | 'lastDay'>;

function entryOf(subject: Subject, standing: ScenarioStanding & Partial<RunStanding>): CalendarEntry {
  const { changes = [], isHistory, handover, copied, openWindows } = standing;
  const causes: CalendarEntry['causes'] = [];
  if (changes.length > 0 && !isHistory) causes.push('inputs');
  if (handover && !handover.isOverruled) causes.push('initial-state');
  const state = causes.length > 0 ? 'outdated' : subject.run?.approved ? 'approved' : 'draft';
  const cost = subject.run && (subject.run.keptCost ?? subject.run.cost);
  return {
    ...subject,
    cost,
    state,
    causes,
    hasCopiedSeries: copied.length > 0,
    hasOpenWindows: openWindows.length > 0,
  };
}

function entriesOn(store: Store, plantId: number, span: DaySpan): CalendarEntry[] {
  const approved = store.runs.approvedOn(plantId, span);
  const plans = approved.map((run) => {
    const scenario = store.scenarios.find(run.scenarioId);
    const { day, lastDay } = run;
    const subject = { name: scenario?.name ?? run.scenarioName, scenarioId: scenario?.id ?? null, run, day, lastDay };
    return entryOf(subject, standingOfRun(store, run));
  });
  const drafts = store.scenarios
    .onDays(plantId, span)
    .filter(({ id, day }) => !approved.some((run) => run.scenarioId === id && run.day === day))
    .map(({ id, name, day, lastDay }) => {
      const last = store.runs.find(store.runs.lastPlannedId(id) ?? 0);
      // A scenario that was moved to another day has no plan there yet.
      const run = last?.day === day ? last : null;
      const standing = run ? standingOfRun(store, run) : standingOfScenario(store, store.scenarios.get(id));
      return entryOf({ name, scenarioId: id, run, day, lastDay }, standing);
    });
  return [...plans, ...drafts];
}

/** A plan of part of a day leads to the rest of that day, not to the next. */
function endsOn(store: Store, { id }: RunSummary, day: string): boolean {
  const periods = periodsOf(withoutLookAhead(store.runs.frozenCase(id).scenario));
  return periods?.start.plus(periods.endMs - periods.startMs).toISODate() === day;
}

export function calendarOf(store: Store, plantId: number, firstDay: string, count: number): CalendarView {
  const timeZone = timeZoneOf(store, plantId);
  const dates = Array.from({ length: count + 1 }, (_, index) => addDays(firstDay, index));
  const midnights = dates.map((day) => timeIn(day, timeZone).toMillis());
  const outages = store.outages.list(plantId, { startMs: midnights[0], endMs: midnights[count] });
  const all = entriesOn(store, plantId, { day: firstDay, lastDay: dates[count - 1] });
  const reviewed = store.reviews.days(plantId, { day: firstDay, lastDay: dates[count - 1] });
  const approved = store.runs.approvedOn(plantId, { day: addDays(firstDay, -1), lastDay: dates[count - 1] });

  const days = dates.slice(0, count).map((day, index): CalendarDay => {
    const entries = all.filter((entry) => entry.day <= day && day <= entry.lastDay);
    const dayBefore = addDays(day, -1);
    return {
      day,
      state: entries.at(0)?.state ?? 'no-plan',
      entries,
      outages: outages.filter(
        ({ startsAt, endsAt }) =>
          Date.parse(startsAt) < midnights[index + 1] && (endsAt === null || Date.parse(endsAt) > midnights[index]),
      ),
      isReviewed: reviewed.some((review) => review.day === day),
      followsRunId: approved.find((run) => run.lastDay === dayBefore && endsOn(store, run, day))?.id ?? null,
    };
  });
  return { days, timeZone };
}
