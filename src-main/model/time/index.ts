import { DateTime, Info } from 'luxon';
import { keptPeriods, withoutLookAhead, type LookingAhead } from './look-ahead';

export const MINUTES_A_DAY = 1440;
const LOCALE = 'en-GB';

export interface Clock {
  start?: string;
  timeZone?: string;
}

export interface Horizon extends Clock, LookingAhead {
  periodMinutes: number;
}

/** When a period begins. A scenario without a start counts from 00:00 of "Day 1". */
export interface PeriodTime {
  /** Counted from 1. */
  period: number;
  /** ISO 8601 with the zone's offset; absent where the scenario has no start. */
  start?: string;
  /** As in "Sun 29 Mar" or "Day 2". */
  day: string;
  /** As in "02:15". */
  clock: string;
  /** No two periods share one: the clock, the day where there are several, and the offset in a repeated hour. */
  label: string;
  /** Set where it is planned, but not ordered. */
  isLookAhead?: boolean;
}

export function isTimeZone(name: string): boolean {
  return Info.isValidIANAZone(name);
}

/** The start in the scenario's zone, or else at its own offset. Undefined where it is absent or no date. */
export function startOf({ start, timeZone }: Clock): DateTime<true> | undefined {
  if (start === undefined || !/^\d{4}-\d{2}-\d{2}/.test(start)) return undefined;
  const time = DateTime.fromISO(start, { zone: timeZone ?? 'utc', setZone: timeZone === undefined, locale: LOCALE });
  return time.isValid ? time : undefined;
}

/** When the last period ends. */
export function endOf(horizon: Horizon): DateTime<true> | undefined {
  return startOf(horizon)?.plus({ minutes: horizon.demandMw.length * horizon.periodMinutes });
}

/** A time as a scenario's `start` holds it. */
export function toStart(time: DateTime<true>): string {
  return time.toISO({ suppressMilliseconds: true });
}

/** How many periods fill so many calendar days from the start: 23 or 25 hours' worth where the clocks change. */
export function periodsInDays(clock: Clock, periodMinutes: number, days = 1): number {
  const start = startOf(clock);
  const minutes = start ? start.plus({ days }).diff(start, 'minutes').minutes : days * MINUTES_A_DAY;
  return Math.ceil(minutes / periodMinutes);
}

/** One entry a period. */
export function timeGrid(horizon: Horizon): PeriodTime[] {
  const start = startOf(horizon);
  const origin = start ?? DateTime.fromMillis(0, { zone: 'utc', locale: LOCALE });
  const dayFormat =
    horizon.demandMw.length * horizon.periodMinutes > 364 * MINUTES_A_DAY ? 'ccc d LLL yyyy' : 'ccc d LLL';
  const dayNames = new Map<number, string>();
  const periods = Array.from(horizon.demandMw, (_, index) => {
    const time = origin.plus({ minutes: index * horizon.periodMinutes });
    const date = time.year * 1000 + time.ordinal;
    const day = dayNames.get(date) ?? (start ? time.toFormat(dayFormat) : `Day ${dayNames.size + 1}`);
    dayNames.set(date, day);
    return { time, day, clock: [time.hour, time.minute].map((part) => String(part).padStart(2, '0')).join(':') };
  });

  const kept = keptPeriods(horizon);
  const uses = new Map<string, number>();
  for (const { day, clock } of periods) uses.set(day + clock, (uses.get(day + clock) ?? 0) + 1);
  return periods.map(({ time, day, clock }, index) => {
    const offset = uses.get(day + clock) === 1 ? '' : ` (UTC${time.toFormat('Z')})`;
    const label = `${dayNames.size > 1 ? `${day} ` : ''}${clock}${offset}`;
    return {
      period: index + 1,
      ...(start && time.isValid ? { start: toStart(time) } : {}),
      day,
      clock,
      label,
      ...(index >= kept && { isLookAhead: true }),
    };
  });
}

/** The ordered days, as in "Sunday 29 March 2026", or "29 March 2026 to 4 April 2026". Undefined without a start. */
export function describeDays(horizon: Horizon): string | undefined {
  const start = startOf(horizon);
  const last = endOf(withoutLookAhead(horizon))?.minus({ seconds: 1 });
  if (!start || !last) return undefined;
  if (start.hasSame(last, 'day')) return start.toFormat('cccc d LLLL yyyy');
  return `${start.toFormat('d LLLL yyyy')} to ${last.toFormat('d LLLL yyyy')}`;
}
