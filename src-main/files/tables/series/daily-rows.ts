import { TableProblem, type Reading } from '../reading';
import { clockOf, MINUTES_A_DAY } from './calendar';
import type { Period } from './place-rows';
import type { WallRow } from './wall-rows';
import type { ZoneClock } from './zone-clock';

export const minutesOfClock = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));

const isDaily = ({ minutes }: WallRow) => minutes === MINUTES_A_DAY;

/** Lets rows with only a date begin at another time than midnight, as gas days do. */
export function withDayStart(rows: WallRow[], reading: Reading, ofFuel?: string): WallRow[] {
  if (!rows.every((row) => isDaily(row) && clockOf(row.wall) === 0)) return rows;
  const dayStart = (reading.used.dayStart = reading.choices.dayStart ?? ofFuel ?? '00:00');
  const minutes = minutesOfClock(dayStart);
  const span = minutes > 0 ? `from ${dayStart} on its date until ${dayStart} on the next` : 'for the whole of its date';
  reading.note(`The file has one value a day, and each holds ${span}.`, 'dayStart');
  return rows.map((row) => ({ ...row, wall: row.wall + minutes }));
}

/** Cuts each row of a whole day into the 23, 24 or 25 hours that the day has, or into less where it begins within one. */
export function spreadDays(periods: Period[], clock: ZoneClock): Period[] {
  const startsByWall = new Map(periods.map(({ wall, start }) => [wall, start]));
  return periods.flatMap((period) => {
    if (!isDaily(period)) return period;
    const nextWall = period.wall + MINUTES_A_DAY;
    const isOnClock = (period.offset ?? clock.offsetAt(period.start)) === clock.offsetAt(period.start);
    const end = startsByWall.get(nextWall) ?? (isOnClock ? clock.instantsOf(nextWall)[0] : undefined);
    const length = end === undefined ? MINUTES_A_DAY : end - period.start;
    const minutes = [60, 30, 15, 5].find((step) => clockOf(period.wall) % step === 0 && length % step === 0) ?? 1;
    return Array.from({ length: length / minutes }, (_, index) => {
      const since = index * minutes;
      return { ...period, minutes, start: period.start + since, wall: period.wall + since, day: undefined };
    });
  });
}

/** The hours before a gas day begins take the price of the day before, which a file may lack. */
export function askAboutDayStart(error: unknown, { used: { dayStart = '00:00' } }: Reading): TableProblem | undefined {
  const isPartOfDay = error instanceof TableProblem && error.details.choice === 'day' && error.details.line;
  if (!isPartOfDay || dayStart === '00:00') return undefined;
  return new TableProblem(`${error.message} The hours before ${dayStart} belong to the day before.`, {
    choice: 'dayStart',
    answers: [{ value: '00:00', label: 'Let each value hold from midnight' }],
  });
}
