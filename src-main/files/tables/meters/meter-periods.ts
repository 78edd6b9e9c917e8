import type { Scenario } from '../../../model/case';
import { startOf } from '../../../model/time';
import { distinct, largest, smallest } from '../collections';
import { isMissing } from '../numbers';
import { answersOf, NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import { clockOf, clockText, dayOfText, dayOfTime, dayText, MS_A_MINUTE } from '../series/calendar';
import type { Period } from '../series/place-rows';
import { selectPeriods } from '../series/select-periods';
import { namesHours } from '../series/time-columns';
import { timeTable } from '../series/time-table';
import { readTimes, type TimedRow } from '../series/timed-rows';
import { requireUnbroken, sortPeriods, wallOf, type View } from '../series/timeline';
import type { MeterTable, Source } from './meter-table';

export interface Dated {
  /** The first and the last day of all the file's rows, where they have dates. */
  fileDays?: { day: string; lastDay: string };
}

/** A numbered row is one of the plan's periods, unless the count of rows says otherwise. */
function stepOfNumbered(count: number, scenario: Scenario, keptPeriods: number, reading: Reading): number {
  const { periodMinutes, demandMw } = scenario;
  const spans = [keptPeriods, demandMw.length].map((periods) => periods * periodMinutes);
  if (reading.choices.stepMinutes) return reading.choices.stepMinutes;
  if (count === keptPeriods || count === demandMw.length) return periodMinutes;
  const filling = [60, 30, 15, 10, 5, 1].find((step) => spans.includes(count * step));
  if (count < demandMw.length && !filling) {
    reading.note(`The file has no clock times, so each row is taken as ${periodMinutes} minutes.`, 'stepMinutes');
    return periodMinutes;
  }
  if (filling && filling < periodMinutes && count > demandMw.length) {
    reading.note(
      `The file has no clock times, and its ${count} rows fill the plan at ${filling} minutes.`,
      'stepMinutes',
    );
    return filling;
  }
  // Half a day of half hours is as likely as a whole day of hours.
  throw new TableProblem(
    `The file has ${count} numbered rows, and the plan ${keptPeriods} periods. How long is a row?`,
    {
      choice: 'stepMinutes',
      answers: distinct([filling ?? periodMinutes, periodMinutes, 60, 30, 15]).map((step) => ({
        value: step,
        label: `${step} minutes, ${(count * step) / 60} hours in all`,
      })),
    },
  );
}

/** Period 1 is the plan's first, at whatever time that begins. */
function numberedPeriods(rows: TimedRow[], scenario: Scenario, keptPeriods: number, reading: Reading): Period[] {
  const slots = rows.map(({ slot = 0 }) => slot);
  const firstSlot = Math.min(smallest(slots), 1);
  const minutes = stepOfNumbered(largest(slots) - firstSlot + 1, scenario, keptPeriods, reading);
  reading.used.stepMinutes = minutes;
  const view = { hasDays: false, isUndated: true };
  const placed = rows.map(({ line, cell, text }, at) => {
    const start = (slots[at] - firstSlot) * minutes;
    return { line, cell, text, minutes, start, wall: start };
  });
  const periods = sortPeriods(placed, undefined, view, reading);
  requireUnbroken(periods, undefined, view);
  return periods;
}

/** The instant at which the plan begins. One without a date begins at the midnight of the file's day. */
function originOf(all: Period[], view: View, scenario: Scenario, { choices }: Reading): number {
  const start = startOf(scenario);
  if (start) return start.toMillis() / MS_A_MINUTE;
  const days = distinct(all.map((period) => dayOfTime(wallOf(period, view)))).sort((a, b) => a - b);
  if (!choices.day && days.length > Math.ceil((scenario.demandMw.length * scenario.periodMinutes) / 1440)) {
    const answers = answersOf(days.slice(0, 400).map(dayText));
    throw new TableProblem('The plan has no date, and the file has several. Which is it for?', {
      choice: 'day',
      answers,
    });
  }
  const day = choices.day && choices.day !== 'all' ? dayOfText(choices.day) : days[0];
  const first = all.find((period) => dayOfTime(wallOf(period, view)) === day);
  return first ? first.start - clockOf(wallOf(first, view)) : NaN;
}

function clockPeriods(
  rows: TimedRow[],
  { title, times }: MeterTable,
  scenario: Scenario,
  keptMinutes: number,
  reading: Reading,
  found: Dated,
): Period[] {
  let origin = 0;
  const pick = (all: Period[], view: View) => {
    origin = originOf(all, view, scenario, reading);
    const starts = all.map(({ start }) => start);
    const walls = [smallest(starts), largest(starts)].map((start) => wallOf(all[starts.indexOf(start)], view));
    const [day, lastDay] = walls.map((wall) => dayText(dayOfTime(wall)));
    if (!view.isUndated) found.fileDays = { day, lastDay };
    const within = all.filter(({ start, minutes }) => start + minutes > origin && start < origin + keptMinutes);
    if (within.length > 0) return within;
    const [from, to] = walls.map((wall) => `${dayText(dayOfTime(wall))} ${clockText(clockOf(wall))}`);
    throw new NotOnSheet(`The plan is for ${reading.choices.day}, but the file's rows run from ${from} to ${to}.`);
  };
  const { periods } = selectPeriods({ ...timeTable(rows, times, title, reading), pick }, reading, { days: [] });
  return periods.map((period) => ({ ...period, start: period.start - origin }));
}

/** The rows of one meter that lie within the plan's ordered periods, with `start` in minutes from the plan's beginning. */
export function meterPeriods(
  { column, rows }: Source,
  table: MeterTable,
  scenario: Scenario,
  keptPeriods: number,
  reading: Reading,
  found: Dated,
): Period[] {
  const { time, slot, date, dateParts } = table.times;
  const timed = readTimes(rows, column.index, table.times, reading);
  if (timed.length === 0) throw new NotOnSheet('The file holds no rows of numbers.');
  if (timed.every(({ cell }) => isMissing(cell))) throw new TableProblem(`The column ${quote(column.name)} is empty.`);
  const isCounted =
    !time && !date && !dateParts && !(slot && namesHours(slot.name) && !/^(time|zeit)$/i.test(slot.name));
  const keptMinutes = keptPeriods * scenario.periodMinutes;
  const periods = isCounted
    ? numberedPeriods(timed, scenario, keptPeriods, reading)
    : clockPeriods(timed, table, scenario, keptMinutes, reading, found);
  const [{ start, line, text }] = periods;
  if (start !== 0) {
    const gap = `${Math.abs(start)} minutes ${start > 0 ? 'after' : 'before'}`;
    throw new TableProblem(
      `The readings begin on line ${line} with ${quote(text)}, ${gap} the plan does. They must begin with it.`,
      { line, choice: time && start === periods[0].minutes ? 'stamps' : undefined },
    );
  }
  return periods.filter((period) => {
    const isWithin = period.start < keptMinutes;
    if (!isWithin) reading.leaveOut(period.line, "after the plan's end");
    return isWithin;
  });
}
