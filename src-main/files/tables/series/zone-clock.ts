import { Info, type Zone } from 'luxon';
import { distinct } from '../collections';
import { quote, TableProblem } from '../reading';
import { dayOfTime, MINUTES_A_DAY, MS_A_MINUTE } from './calendar';

/** Turns wall-clock times of one zone into instants and back. Asking the zone is slow, so it is asked once a day. */
export class ZoneClock {
  private readonly zone: Zone;
  private readonly offsetByDay = new Map<number, number>();

  constructor(
    readonly name: string,
    choice?: 'timeZone' | 'fileTimeZone',
  ) {
    this.zone = Info.normalizeZone(name);
    if (this.zone.isValid && this.zone.type !== 'system') return;
    throw new TableProblem(`${quote(name)} is no time zone. Give one such as Europe/Berlin, UTC or UTC-5.`, { choice });
  }

  private offsetOnDay(day: number): number {
    const offset = this.offsetByDay.get(day) ?? Math.round(this.zone.offset(day * MINUTES_A_DAY * MS_A_MINUTE));
    this.offsetByDay.set(day, offset);
    return offset;
  }

  offsetAt(instant: number): number {
    const day = dayOfTime(instant);
    const offset = this.offsetOnDay(day);
    return offset === this.offsetOnDay(day + 1) ? offset : Math.round(this.zone.offset(instant * MS_A_MINUTE));
  }

  /** None in the hour that clocks skip, and two in the hour that they repeat. */
  instantsOf(wall: number): number[] {
    const day = dayOfTime(wall);
    return distinct([this.offsetOnDay(day - 1), this.offsetOnDay(day + 2)])
      .map((offset) => wall - offset)
      .filter((instant) => instant + this.offsetAt(instant) === wall);
  }

  startOfDay(day: number): number {
    const wall = day * MINUTES_A_DAY;
    return this.instantsOf(wall)[0] ?? wall - this.offsetOnDay(day - 1);
  }

  minutesOfDay(day: number): number {
    return this.startOfDay(day + 1) - this.startOfDay(day);
  }
}

/** One zone for each widespread rule of changing the clocks, to recognise such a day in a file that names no zone. */
const CHANGING_ZONES = [
  'Europe/Berlin',
  'Europe/London',
  'Europe/Athens',
  'America/New_York',
  'Australia/Sydney',
  'Pacific/Auckland',
];

export function clocksChangingOn(days: number[]): ZoneClock[] {
  // All of them change on a Sunday, and day 3 was one.
  const sundays = days.filter((day) => day % 7 === 3);
  if (sundays.length === 0) return [];
  return CHANGING_ZONES.map((name) => new ZoneClock(name)).filter((clock) =>
    sundays.some((day) => clock.minutesOfDay(day) !== MINUTES_A_DAY),
  );
}
