import { distinct, sortedDistinct } from '../collections';
import { quote, TableProblem, type Reading } from '../reading';
import { dayText } from './calendar';
import type { TimedRow } from './timed-rows';

export type DateOrder = 'dayFirst' | 'monthFirst';

const ORDERS = ['dayFirst', 'monthFirst'] as const;
const CHOICE = { dayFirst: 'day-first', monthFirst: 'month-first' } as const;

const only = (test: (order: DateOrder) => boolean) => {
  const passing = ORDERS.filter(test);
  return passing.length === 1 ? passing[0] : undefined;
};

function inferOrder(rows: TimedRow[], columnName: string, wantedDay?: number): DateOrder | undefined {
  const dates = distinct(rows.flatMap((row) => [row.date, row.end?.date].filter((date) => date !== undefined)));
  const daysUnder = (order: DateOrder) => sortedDistinct(dates.flatMap((date) => date[order] ?? []));
  const unreadable = (order: DateOrder) => dates.filter((date) => date[order] === undefined).length;
  return (
    only((order) => unreadable(order) === Math.min(...ORDERS.map(unreadable))) ??
    only((order) => (order === 'dayFirst' ? /dd.mm/i : /mm.dd/i).test(columnName)) ??
    only((order) => daysUnder(order).some((day, index, days) => days[index + 1] === day + 1)) ??
    only((order) => order === 'dayFirst' && dates.some((date) => date.dotted)) ??
    only((order) => daysUnder(order).some((day) => day === wantedDay))
  );
}

/** Whether `01/02/2025` is day first: settled by a 13th, the header, days that follow on, dots, or the day asked for. */
export function settleDateOrder(
  rows: TimedRow[],
  columnName: string,
  wantedDay: number | undefined,
  reading: Reading,
): DateOrder {
  const open = rows.find(({ date }) => date?.dayFirst !== date?.monthFirst);
  const order =
    ORDERS.find((order) => CHOICE[order] === reading.choices.dateOrder) ?? inferOrder(rows, columnName, wantedDay);
  if (!open) return order ?? 'dayFirst';
  if (!order) {
    const answers = ORDERS.map((order) => ({
      value: CHOICE[order],
      label: `${order === 'dayFirst' ? 'Day' : 'Month'} first: it is ${dayText(open.date?.[order] ?? 0)}`,
    }));
    const message = `The date ${quote(open.text)} on line ${open.line} could be day first or month first.`;
    throw new TableProblem(message, { choice: 'dateOrder', answers, line: open.line });
  }
  reading.used.dateOrder = CHOICE[order];
  const unreadable = rows.find(({ date }) => date && date[order] === undefined);
  if (!unreadable) return order;
  const { line, text } = unreadable;
  throw new TableProblem(
    `Line ${line} has ${quote(text)}, which is no date when read ${CHOICE[order].replace('-', ' ')}.`,
    { choice: 'dateOrder', line },
  );
}
