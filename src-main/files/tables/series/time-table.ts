import type { Horizon } from '../choices';
import { distinct } from '../collections';
import { NotOnSheet, type Reading } from '../reading';
import { dayOfText, dayText } from './calendar';
import { readClockRows } from './clock-rows';
import { settleDateOrder } from './date-order';
import { readNumberedRows } from './numbered-rows';
import type { TimedTable } from './select-periods';
import { edgeNamedIn, type TimeColumns } from './time-columns';
import type { TimedRow } from './timed-rows';
import { takeDate } from './written-date';
import { zoneNamedIn } from './zone-names';

/** A line about when the file was made says nothing about the times in it. */
const describesData = (line: string) =>
  !/creat|export|publi|print|updat|generat|issue|download|\d:\d\d(?<![+-]\d\d:\d\d)/i.test(line);

/** The days that the one date in a title can mean. */
function daysInTitle(title: string[]): number[] {
  const dates = title.flatMap((line) =>
    [...line.slice(0, 500).matchAll(/(?<![\p{L}\d./-])[\p{L}\d]/gu)].flatMap(
      ({ index }) => takeDate(line.slice(index))?.date ?? [],
    ),
  );
  const readings = dates.map(({ dayFirst, monthFirst, dotted }) =>
    distinct(dotted ? [dayFirst ?? monthFirst] : [dayFirst, monthFirst]).filter((day) => day !== undefined),
  );
  return distinct(readings.map(String)).length === 1 ? readings[0] : [];
}

/** The day of a table whose rows have no dates: the one asked for, or the one in its title or its sheet's name. */
function dayOfUndated(title: string[], reading: Reading, horizon?: Horizon): number | undefined {
  const { day, dateOrder } = reading.choices;
  if (day === 'all') return undefined;
  const titled = daysInTitle(title);
  if (day !== undefined) {
    if (titled.length === 0 || titled.includes(dayOfText(day))) return dayOfText(day);
    throw new NotOnSheet(`The table is headed ${titled.map(dayText).join(' or ')}, not ${day}.`, { choice: 'day' });
  }
  const settled =
    titled.length === 1 || dateOrder
      ? titled.at(dateOrder === 'month-first' ? -1 : 0)
      : titled.find((one) => dayText(one) === horizon?.day);
  if (settled !== undefined)
    reading.note(`The rows have no dates, so their day is the title's: ${dayText(settled)}.`, 'day');
  else if (titled.length > 1)
    reading.note("The title's date could be day first or month first, so it is not used.", 'dateOrder');
  return settled;
}

/** Puts rows on the file's own clock: settles their dates, their lengths, and which end of a period they name. */
export function timeTable(
  rows: TimedRow[],
  columns: TimeColumns,
  wholeTitle: string[],
  reading: Reading,
  horizon?: Horizon,
): TimedTable {
  const title = wholeTitle.filter(describesData);
  const isUndated = rows[0].date === undefined;
  const wanted = dayOfText(reading.choices.day ?? horizon?.day ?? '');
  const order = settleDateOrder(
    rows,
    (columns.time?.hasDate ? columns.time : columns.date)?.name ?? '',
    wanted,
    reading,
  );
  const firstDay = isUndated ? dayOfUndated(title, reading, horizon) : undefined;
  const timeNames = [columns.time, columns.slot, columns.time?.hasDate ? undefined : columns.date].flatMap(
    (column) => column?.name ?? [],
  );
  const titledEdge = title.some((line) => /(hours?|intervals?|periods?)[ -]ending/i.test(line)) ? 'end' : undefined;
  const edge = edgeNamedIn(columns.time?.name ?? '') ?? edgeNamedIn(columns.utc?.name ?? '') ?? titledEdge;
  return {
    rows:
      rows[0].slot === undefined
        ? readClockRows(rows, order, firstDay ?? 0, edge, reading)
        : readNumberedRows(rows, order, firstDay ?? 0, columns, reading, horizon),
    statedZone: [...timeNames, ...title].map(zoneNamedIn).find(Boolean),
    isUndated,
    hasDays: !isUndated || firstDay !== undefined,
  };
}
