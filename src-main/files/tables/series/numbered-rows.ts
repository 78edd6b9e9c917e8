import type { Horizon } from '../choices';
import { distinct, largest, smallest } from '../collections';
import { isMissing } from '../numbers';
import { TableProblem, type Reading } from '../reading';
import { MINUTES_A_DAY } from './calendar';
import type { DateOrder } from './date-order';
import { edgeNamedIn, namesHours, type TimeColumns } from './time-columns';
import type { TimedRow } from './timed-rows';
import type { WallRow } from './wall-rows';

const STEPS = [60, 30, 15, 10, 5];

/** The step at which some periods fill a day of 23, 24 or 25 hours. */
const stepFillingDay = (count: number) => STEPS.find((step) => [23, 24, 25].includes((count * step) / 60));

function inferStep(count: number, rows: TimedRow[], columns: TimeColumns, reading: Reading, horizon?: Horizon): number {
  const isDated = rows[0].date !== undefined;
  const isHours =
    columns.slot !== undefined &&
    namesHours(columns.slot.name) &&
    !/half|quarter|^(time|zeit)(?!.*(hour|\bh\b))/i.test(columns.slot.name);
  const { day, days = 1 } = reading.choices;
  const isOneDay = isDated || (day !== undefined && day !== 'all' && days === 1);
  const filling = stepFillingDay(isDated ? count : count / days);
  if (isHours && (!isDated || count <= 25)) return 60;
  if (isDated && filling) return filling;
  const assume = (step: number) => {
    reading.note(
      `The file has no clock times, so its ${count} periods are taken as ${step} minutes each.`,
      'stepMinutes',
    );
    return step;
  };
  if (!isDated && horizon?.periods === count) return assume(horizon.periodMinutes);
  // Two days of hours are as common as one day of half hours.
  const isDoubtful = isDated || (count === 48 && !isOneDay && days === 1);
  if (!isDoubtful) return assume(filling ?? (count % 24 === 0 ? 60 : (horizon?.periodMinutes ?? 60)));
  const fitting = MINUTES_A_DAY % count === 0 ? [MINUTES_A_DAY / count] : [];
  const answers = distinct([...fitting, 60, 30, 15]).map((step) => ({
    value: step,
    label: `${step} minutes, ${(count * step) / 60} hours in all`,
  }));
  throw new TableProblem(`The file has ${count} periods${isDated ? ' a day' : ''} and does not say how long one is.`, {
    choice: 'stepMinutes',
    answers,
  });
}

/** Rows with numbered hours or periods as stretches of time. Period 1 is the first of its day, unless there is a 0. */
export function readNumberedRows(
  rows: TimedRow[],
  order: DateOrder,
  firstDay: number,
  columns: TimeColumns,
  reading: Reading,
  horizon?: Horizon,
): WallRow[] {
  const slots = rows.map((row) => row.slot ?? 0);
  const lastFilled = largest(rows.map((row) => (isMissing(row.cell) && row.date ? 1 : (row.slot ?? 0))));
  const isStartNamed = edgeNamedIn(columns.slot?.name ?? '') === 'start' && largest(slots) < 24;
  const edge = reading.choices.stamps ?? (smallest(slots) === 0 || isStartNamed ? 'start' : 'end');
  const firstSlot = edge === 'start' && columns.slot ? 0 : 1;
  const parts = distinct(rows.map((row) => row.minutesIntoHour)).length;
  const isSplit = rows[0].minutesIntoHour !== undefined;
  const step = isSplit
    ? 60
    : (reading.choices.stepMinutes ?? inferStep(lastFilled - firstSlot + 1, rows, columns, reading, horizon));
  if (columns.slot) reading.used.stamps = edge;
  if (!isSplit) reading.used.stepMinutes = step;
  return rows.map(({ line, cell, text, date, slot = 0, minutesIntoHour = 0, offset, repeated }) => {
    const day = date?.[order] ?? firstDay;
    const wall = day * MINUTES_A_DAY + (slot - firstSlot) * step + minutesIntoHour;
    return { line, cell, text, wall, minutes: step / parts, offset, repeated, day, isNumbered: true };
  });
}
