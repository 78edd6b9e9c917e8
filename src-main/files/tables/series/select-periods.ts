import { sum } from '../../../model/basics/sum';
import type { Horizon } from '../choices';
import { sortedDistinct } from '../collections';
import { isMissing } from '../numbers';
import type { SeriesPreview } from '../preview';
import { answersOf, NotOnSheet, Reading, TableProblem } from '../reading';
import { dayOfText, dayOfTime, dayText, MINUTES_A_DAY } from './calendar';
import { askAboutDayStart, minutesOfClock, spreadDays } from './daily-rows';
import { placeRows, type Period } from './place-rows';
import { askAboutSteadyClock } from './steady-clock';
import {
  dayOfPeriod,
  noteUnorderedRepeat,
  requireUnbroken,
  requireWholeDays,
  sortPeriods,
  startText,
  wallOf,
  withoutUnfilledSteps,
  type View,
} from './timeline';
import type { WallRow } from './wall-rows';
import { clocksChangingOn, ZoneClock } from './zone-clock';

export interface TimedTable {
  rows: WallRow[];
  /** The zone that the file states for its times. */
  statedZone?: string;
  isUndated: boolean;
  hasDays: boolean;
  /** A row of a whole day is to be read as its hours. */
  spreadsDays?: boolean;
  /** Picks the periods to read, where those are not whole days. */
  pick?: (all: Period[], view: View) => Period[];
}

const MOST_DAYS_OFFERED = 800;

/** The days to read: those asked for, the scenario's where the file has them, or else all. */
function chooseDays(
  inFile: number[],
  table: TimedTable,
  reading: Reading,
  horizon?: Horizon,
): { first: number; count: number } | undefined {
  const { day, days } = reading.choices;
  if (day === 'all') return undefined;
  const count =
    days ?? (horizon ? Math.max(1, Math.round((horizon.periods * horizon.periodMinutes) / MINUTES_A_DAY)) : 1);
  const answers = answersOf(inFile.slice(0, MOST_DAYS_OFFERED).map(dayText));
  const held =
    inFile.length === 1 ? dayText(inFile[0]) : `${dayText(inFile[0])} to ${dayText(inFile[inFile.length - 1])}`;
  if (day !== undefined) {
    if (inFile.includes(dayOfText(day))) return { first: dayOfText(day), count };
    const order = reading.used.dateOrder ? `, with its dates read ${reading.used.dateOrder.replace('-', ' ')}` : '';
    throw new NotOnSheet(`The file has no rows for ${day}. It holds ${held}${order}.`, { choice: 'day', answers });
  }
  if (days !== undefined && !table.isUndated) return { first: inFile[0], count };
  if (!horizon || table.isUndated || inFile.length <= count) return undefined;
  if (horizon.day && inFile.includes(dayOfText(horizon.day))) return { first: dayOfText(horizon.day), count };
  throw new TableProblem(`The file holds ${held}. Which day is wanted?`, {
    choice: 'day',
    answers: [...answers, { value: 'all', label: 'All of them' }],
  });
}

/** The very periods of a scenario that does not begin at midnight, where the file has them all. */
function periodsOfHorizon(all: Period[], view: View, { choices }: Reading, horizon?: Horizon): Period[] | undefined {
  const { day, time = '00:00', periods = 0, periodMinutes = 0 } = horizon ?? {};
  if (!day || time === '00:00' || view.isUndated || (choices.day ?? choices.days) !== undefined) return undefined;
  const first = all.find((period) => wallOf(period, view) === dayOfText(day) * MINUTES_A_DAY + minutesOfClock(time));
  const span = periods * periodMinutes;
  const within = first && all.filter(({ start }) => start >= first.start && start < first.start + span);
  return within && sum(within.map(({ minutes }) => minutes)) === span ? within : undefined;
}

/** The periods that follow on without a break or an empty cell, in whole periods of the scenario's look-ahead. */
function periodsAhead(all: Period[], wanted: Period[], horizon?: Horizon): Period[] {
  const { lookAheadPeriods = 0, periodMinutes = 1 } = horizon ?? {};
  if (lookAheadPeriods === 0) return [];
  const from = wanted.reduce((end, { start, minutes }) => Math.max(end, start + minutes), -Infinity);
  const later = all.filter(({ start }) => start >= from).sort((a, b) => a.start - b.start);
  let [end, count] = [from, 0];
  for (const [index, { start, minutes, cell }] of later.entries()) {
    const isAlone = later[index + 1]?.start !== start;
    if (start !== end || !isAlone || isMissing(cell) || end - from >= lookAheadPeriods * periodMinutes) break;
    end += minutes;
    if ((end - from) % periodMinutes === 0) count = index + 1;
  }
  return later.slice(0, count);
}

function selectOn(
  fileClock: ZoneClock | undefined,
  clock: ZoneClock | undefined,
  table: TimedTable,
  reading: Reading,
  found: Pick<SeriesPreview, 'days'>,
  horizon?: Horizon,
): { periods: Period[]; ahead: Period[] } {
  const view: View = { clock, hasDays: table.hasDays, isUndated: table.isUndated };
  const placingClock = fileClock ?? new ZoneClock('UTC');
  const placed = placeRows(table.rows, placingClock, reading.used.stamps === 'end', table.isUndated);
  const all = table.spreadsDays ? spreadDays(placed, placingClock) : placed;
  const inFile = sortedDistinct(all.map((period) => dayOfPeriod(period, view)));
  if (!table.isUndated) found.days = inFile.slice(0, MOST_DAYS_OFFERED).map(dayText);
  const ofHorizon = table.pick?.(all, view) ?? periodsOfHorizon(all, view, reading, horizon);
  const days = ofHorizon ? undefined : chooseDays(inFile, table, reading, horizon);
  if (ofHorizon) reading.used.day = horizon?.day;
  else if (!table.isUndated || days)
    Object.assign(reading.used, days ? { day: dayText(days.first), days: days.count } : { day: 'all' });
  const isWanted = (period: Period) => {
    const day = dayOfPeriod(period, view);
    return !days || table.isUndated || (day >= days.first && day < days.first + days.count);
  };
  const wanted = ofHorizon ?? all.filter(isWanted);
  const ahead = periodsAhead(all, wanted, horizon);
  const wantedLines = new Set([...wanted, ...ahead].map((period) => period.line));
  for (const { line } of all) if (!wantedLines.has(line)) reading.leaveOut(line, 'other days');
  const periods = withoutUnfilledSteps(sortPeriods(wanted, fileClock, view, reading), reading);
  if (periods.length === 0) throw new NotOnSheet('The file holds no rows of numbers.');
  requireUnbroken(periods, fileClock, view);
  noteUnorderedRepeat(periods, reading);
  if (days) requireWholeDays(periods, days.first, days.count, view);
  return { periods, ahead };
}

/** Where no zone is known, a day of 23 or 25 hours is recognised if it fits a real change of the clocks exactly. */
function findChangingClock(table: TimedTable, reading: Reading, horizon?: Horizon): ZoneClock | undefined {
  const { day = 'all', days = 1 } = reading.choices;
  const first = dayOfText(day);
  const isNear = ({ wall }: WallRow) =>
    day === 'all' || (dayOfTime(wall) >= first - 1 && dayOfTime(wall) <= first + days);
  const rows = table.isUndated ? table.rows : table.rows.filter(isNear);
  const fits = (clock?: ZoneClock) => {
    const trial = new Reading(reading.choices);
    Object.assign(trial.used, reading.used);
    try {
      return !selectOn(clock, clock, { ...table, rows }, trial, { days: [] }, horizon).periods.some((period) =>
        isMissing(period.cell),
      );
    } catch (error) {
      if (error instanceof TableProblem) return false;
      throw error;
    }
  };
  if (!table.hasDays || table.rows.every((row) => row.offset !== undefined)) return undefined;
  const clocks = clocksChangingOn(sortedDistinct(rows.map((row) => dayOfTime(row.wall))));
  return clocks.length === 0 || fits() ? undefined : clocks.find(fits);
}

/** The unbroken run of periods that was asked for, those of the look-ahead, and its start in the plant's zone. */
export function selectPeriods(
  table: TimedTable,
  reading: Reading,
  found: Pick<SeriesPreview, 'days'>,
  horizon?: Horizon,
): { periods: Period[]; ahead: Period[]; start?: string } {
  const { timeZone, fileTimeZone } = reading.choices;
  const hasOffsets = table.rows.every((row) => row.offset !== undefined);
  const plantClock = timeZone === undefined ? undefined : new ZoneClock(timeZone, 'timeZone');
  const fileZone = fileTimeZone ?? (hasOffsets ? undefined : table.statedZone);
  const ownClock = fileZone === undefined ? undefined : new ZoneClock(fileZone, 'fileTimeZone');
  const known = table.hasDays ? (ownClock ?? plantClock) : undefined;
  const assumed = known ? undefined : findChangingClock(table, reading, horizon);
  const clock = known ? (plantClock ?? known) : assumed;
  if (known) Object.assign(reading.used, { timeZone: clock?.name, fileTimeZone: hasOffsets ? undefined : known.name });
  if (assumed)
    reading.note(
      'The file names no time zone, but its hours fit a change of the clocks and are read as one.',
      'timeZone',
    );

  const steadyClock = known && fileTimeZone === undefined ? askAboutSteadyClock(table, known) : undefined;
  let periods: Period[];
  let ahead: Period[];
  try {
    ({ periods, ahead } = selectOn(known ?? assumed, clock, table, reading, found, horizon));
  } catch (error) {
    const isOfClock = error instanceof TableProblem && error.details.choice === 'fileTimeZone';
    throw (isOfClock && steadyClock?.question) || askAboutDayStart(error, reading) || error;
  }
  if (steadyClock && periods.some(steadyClock.wouldMove)) throw steadyClock.question;
  const [first] = periods;
  const ownOffset = first.offset ?? known?.offsetAt(first.start);
  if (known && clock && ownOffset !== clock.offsetAt(first.start)) {
    reading.note(
      `The file's times ${hasOffsets ? 'carry their own offsets' : `are in ${known.name}`}, and were moved to ${clock.name}.`,
      hasOffsets ? 'timeZone' : 'fileTimeZone',
    );
  }
  if (!table.hasDays) return { periods, ahead };
  return { periods, ahead, start: startText(first, { ...table, clock }, known !== undefined || hasOffsets) };
}
