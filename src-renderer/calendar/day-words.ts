import { dateOf, daysBetween } from '../../src-main/model/desk/days';
import { describeKind } from '../../src-main/model/desk/outages';
import { UNMET_MARKS } from '../../src-main/model/result/unmet-words';
import { formatMoney } from '../../src-main/model/words';
import type { CalendarDay, CalendarEntry, DayState } from '../api';
import { runPath } from '../runs/run-words';

export const STATE_LABELS: Record<DayState, string> = {
  'no-plan': 'No plan',
  draft: 'Draft',
  approved: 'Approved',
  outdated: 'Outdated',
};

export const dayTitle = (day: string) => dateOf(day).toFormat('cccc d LLLL yyyy');

export const daysOf = ({ day, lastDay }: CalendarEntry) => daysBetween(day, lastDay) + 1;

/** In whole money, to fit a day's cell. A plan of several days has its cost on the first. */
export function figureOn(day: string, entry: CalendarEntry): string {
  const [cost, currency] = [entry.cost, entry.run?.currency];
  if (day > entry.day) return `Day ${daysBetween(entry.day, day) + 1} of ${daysOf(entry)}`;
  if (cost == null) return 'Not solved';
  return formatMoney(Math.abs(cost), currency ?? undefined, 0) + (cost <= -0.5 ? ' profit' : '');
}

/** What of an entry needs a look, in short. */
export function remarksOn({ run, causes, hasCopiedSeries, hasOpenWindows }: CalendarEntry): string[] {
  return [
    !!run?.unmet && `${UNMET_MARKS[run.unmet]}.`,
    causes.includes('inputs') && 'Its inputs have changed since it was solved.',
    causes.includes('initial-state') && 'It does not begin as the day before ends.',
    hasCopiedSeries && 'Its forecast is still a copy.',
    hasOpenWindows && 'A window of the day before may go on.',
  ].filter((remark) => remark !== false);
}

/** An approved plan opens on its result, and anything else in its editor. */
export function pathOf({ run, scenarioId }: CalendarEntry): string {
  return run?.approved ? runPath(run.id) : `/scenarios/${scenarioId}`;
}

/** A day's cell, for those who hear the page. */
export function describeDay({ day, state, entries, outages, isReviewed }: CalendarDay): string {
  return [
    dayTitle(day),
    STATE_LABELS[state],
    ...entries.slice(0, 1).map((entry) => figureOn(day, entry)),
    ...(entries[0]?.run?.revision ? [`revision ${entries[0].run.revision.number}`] : []),
    ...(isReviewed ? ['reviewed'] : []),
    ...(entries.length > 1 ? [`${entries.length} scenarios`] : []),
    ...outages.map((outage) => `${outage.unit} ${describeKind(outage)}`),
  ].join(', ');
}
