import { DateTime } from 'luxon';
import { startOf, timeGrid, toStart, type Horizon, type PeriodTime } from './index';

const MS_AN_HOUR = 3_600_000;

const originOf = (horizon: Horizon) => startOf(horizon) ?? DateTime.fromMillis(0, { zone: 'utc' });

/** As `timeGrid` names a day. */
function dayName(horizon: Horizon, time: DateTime): string {
  if (startOf(horizon)) return time.toFormat('ccc d LLL');
  return `Day ${Math.floor(time.diff(originOf(horizon), 'days').days) + 1}`;
}

/**
 * Tells the time, to the minute, so many hours into a horizon. Its `period` is the one that holds that moment, or the
 * last one for the horizon's end. An end at midnight is 24:00 of the day that it ends.
 */
export function momentsOf(horizon: Horizon): (hours: number) => PeriodTime {
  const grid = timeGrid(horizon);
  const origin = originOf(horizon);
  const hasSeveralDays = grid[0].day !== grid[grid.length - 1].day;
  return (hours) => {
    const periods = (hours * 60) / horizon.periodMinutes;
    const nearest = Math.round(periods);
    if (Math.abs(periods - nearest) * horizon.periodMinutes < 0.5 && grid[nearest]) return grid[nearest];

    const time = origin.plus({ minutes: Math.round(hours * 60) });
    const endsItsDay = nearest >= grid.length && time.toFormat('HH:mm') === '00:00';
    const inDay = endsItsDay ? time.minus({ minutes: 1 }) : time;
    const [day, clock] = [dayName(horizon, inDay), endsItsDay ? '24:00' : time.toFormat('HH:mm')];
    const dayPrefix = hasSeveralDays || !inDay.hasSame(origin, 'day') ? `${day} ` : '';
    const offset = time.getPossibleOffsets().length > 1 ? ` (UTC${time.toFormat('Z')})` : '';
    return {
      period: Math.min(Math.floor(periods) + 1, grid.length),
      ...(startOf(horizon) && time.isValid ? { start: toStart(time) } : {}),
      day,
      clock,
      label: dayPrefix + clock + offset,
    };
  };
}

/** A day that begins at some clock time, as a gas day does at 06:00. */
export interface DeliveryDay {
  /** The day on which it begins, as in "Sun 29 Mar" or "Day 2". */
  day: string;
  /** Its ends, from the beginning of the horizon. Either may lie outside it. */
  fromHours: number;
  toHours: number;
}

/** The days that a horizon touches. They follow the wall clock, so one may have 23 or 25 hours. */
export function deliveryDays(horizon: Horizon, beginsAt = '00:00'): DeliveryDay[] {
  const origin = originOf(horizon);
  const [hour, minute] = beginsAt.split(':').map(Number);
  const beginningOf = (days: number) => origin.startOf('day').plus({ days }).set({ hour, minute });
  const hoursTo = (days: number) => (beginningOf(days).toMillis() - origin.toMillis()) / MS_AN_HOUR;
  const horizonHours = (horizon.demandMw.length * horizon.periodMinutes) / 60;
  const days: DeliveryDay[] = [];
  for (let index = hoursTo(0) > 0 ? -1 : 0; hoursTo(index) < horizonHours; index++) {
    days.push({ day: dayName(horizon, beginningOf(index)), fromHours: hoursTo(index), toHours: hoursTo(index + 1) });
  }
  return days;
}
