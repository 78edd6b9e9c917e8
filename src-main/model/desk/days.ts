import { DateTime } from 'luxon';
import { endOf, startOf, toStart, type Horizon } from '../time';
import { withoutLookAhead } from '../time/look-ahead';

/** Some 70 minutes: 24 hours that begin on a day of 23 are still one day. */
const SLACK_DAYS = 0.05;

/** A date such as 2026-03-29, for counting and naming days. It belongs to no zone. */
export function dateOf(day: string): DateTime<true> {
  const date = DateTime.fromISO(day, { zone: 'utc', locale: 'en-GB' });
  if (!date.isValid) throw new RangeError(`${day} is not a date.`);
  return date;
}

export const addDays = (day: string, days: number): string => dateOf(day).plus({ days }).toISODate();

export const daysBetween = (from: string, to: string): number => dateOf(to).diff(dateOf(from), 'days').days;

/** The last day that a horizon orders. Its days begin at its own hour, so 06:00 to 06:00 is one day. */
export function lastDayOf(horizon: Horizon): string | undefined {
  const [start, end] = [startOf(horizon), endOf(withoutLookAhead(horizon))];
  if (!start) return undefined;
  const days = end?.isValid ? Math.ceil(end.diff(start, 'days').days - SLACK_DAYS) : 1;
  const last = start.plus({ days: Math.max(days, 1) - 1 });
  return (last.year <= 9999 ? last : start).toISODate();
}

/** When the clocks of a zone show a date and time: never where they skip it, and twice where they go back over it. */
export function momentsAt(day: string, clock: string, timeZone: string): string[] {
  const time = DateTime.fromISO(`${day}T${clock}`, { zone: timeZone });
  if (!time.isValid || time.toFormat('HH:mm') !== clock) return [];
  return time
    .getPossibleOffsets()
    .sort((a, b) => a.toMillis() - b.toMillis())
    .map(toStart);
}

/** A stored moment on the clocks of a zone. */
export function timeIn(moment: string, timeZone: string): DateTime<true> {
  const time = startOf({ start: moment, timeZone });
  if (!time) throw new RangeError(`${moment} is no time in ${timeZone}.`);
  return time;
}

/** As in "Sun 25 Oct 2026, 02:30", with the offset where the clocks show that time twice. */
export function describeMoment(moment: string, timeZone: string): string {
  const time = timeIn(moment, timeZone);
  const offset = time.getPossibleOffsets().length > 1 ? ` (UTC${time.toFormat('Z')})` : '';
  return time.toFormat('ccc d LLL yyyy, HH:mm') + offset;
}
