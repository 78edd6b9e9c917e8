import { groupBy, largest } from '../collections';
import { isMissing } from '../numbers';
import { clockOf, dayOfTime, MINUTES_A_DAY } from './calendar';
import type { WallRow } from './wall-rows';
import type { ZoneClock } from './zone-clock';

/** A row at its instant. */
export interface Period extends WallRow {
  start: number;
  /** Its time is one that the day does not have: in the hour that clocks skip, or a 25th hour of 24. */
  isImpossible?: boolean;
}

/** Spelt out, since a spread costs several times the time and memory on a year of rows. */
function at(
  { line, cell, text, wall, minutes, offset, repeated, day, isNumbered }: WallRow,
  start: number,
  isImpossible = false,
): Period {
  return { line, cell, text, wall, minutes, offset, repeated, day, isNumbered, start, isImpossible };
}

/**
 * On a day of 23 or 25 hours, some files number the periods that there are (1 to 23, 1 to 25) and others follow the
 * clock (1, 2, 4 and 1, 2, 2, 3). Only the latter ends on the number of an ordinary day.
 */
function isCountedThrough(rows: WallRow[], day: number, clock: ZoneClock, isOpenEnded: boolean): boolean {
  const filled = rows.filter((row) => !isMissing(row.cell));
  const end = largest(filled.map((row) => row.wall + row.minutes)) - day * MINUTES_A_DAY;
  return (
    clock.minutesOfDay(day) === MINUTES_A_DAY ||
    end !== MINUTES_A_DAY ||
    (isOpenEnded && filled.length * filled[0].minutes === end)
  );
}

/**
 * Files that stamp a period's end differ around a change of the clocks. Some give the end on the clock that ran during
 * the period, so that the start can be looked up; others on the clock in force at the end.
 */
function isEndOnNewClock(rows: WallRow[], clock: ZoneClock): boolean {
  return [...groupBy(rows, (row) => row.wall).values()].some((sharing) => {
    const [{ wall, minutes, cell }] = sharing;
    const [starts, ends] = [wall, wall + minutes].map((time) => clock.instantsOf(time).length);
    return !isMissing(cell) && sharing.length > starts && sharing.length <= ends;
  });
}

function placeByClock(rows: WallRow[], clock: ZoneClock, stampsAreEnds: boolean): Period[] {
  const unmarked = rows.filter((row) => row.offset === undefined);
  const byEnd = stampsAreEnds && isEndOnNewClock(unmarked, clock);
  const placed = rows.flatMap((row) => (row.offset === undefined ? [] : at(row, row.wall - row.offset)));
  const taken = new Set(placed.map((period) => period.start));
  const isNewestFirst =
    rows.length > 2 && rows.filter((row, index) => row.wall < rows[index - 1]?.wall).length > 0.8 * rows.length;
  for (const row of isNewestFirst ? unmarked.reverse() : unmarked) {
    const shift = byEnd ? row.minutes : 0;
    const starts = clock.instantsOf(row.wall + shift).map((instant) => instant - shift);
    const start = row.repeated ? starts.at(-1) : (starts.find((instant) => !taken.has(instant)) ?? starts.at(-1));
    const isImpossible = start === undefined || (Boolean(row.repeated) && starts.length < 2 && isMissing(row.cell));
    if (!isImpossible) taken.add(start);
    placed.push(at(row, start ?? clock.startOfDay(dayOfTime(row.wall)) + clockOf(row.wall), isImpossible));
  }
  return placed;
}

/** Gives each row its instant. `isOpenEnded` lets numbered periods run on past their day, as undated ones do. */
export function placeRows(rows: WallRow[], clock: ZoneClock, stampsAreEnds: boolean, isOpenEnded: boolean): Period[] {
  const days = groupBy(rows, (row) => (row.isNumbered && row.day !== undefined ? row.day : dayOfTime(row.wall)));
  return [...days].flatMap(([day, ofDay]) => {
    const followsClock = ofDay.some((row) => row.offset !== undefined || row.repeated);
    const isCounted = ofDay[0].isNumbered && !followsClock && isCountedThrough(ofDay, day, clock, isOpenEnded);
    if (!isCounted) return placeByClock(ofDay, clock, stampsAreEnds);
    return ofDay.map((row) => {
      const intoDay = row.wall - day * MINUTES_A_DAY;
      const isSpareHour = isMissing(row.cell) && intoDay === MINUTES_A_DAY && row === ofDay.at(-1);
      const isPastDay = intoDay >= clock.minutesOfDay(day) && (!isOpenEnded || isSpareHour);
      return at(row, clock.startOfDay(day) + intoDay, isPastDay);
    });
  });
}
