import type { Horizon } from '../choices';
import type { Reading } from '../reading';
import { dayOfText } from './calendar';
import { readClockRows } from './clock-rows';
import { settleDateOrder } from './date-order';
import { readNumberedRows } from './numbered-rows';
import type { TimedTable } from './select-periods';
import { edgeNamedIn, type TimeColumns } from './time-columns';
import type { TimedRow } from './timed-rows';
import { dayOfUndated } from './title-day';
import { zoneNamedIn } from './zone-names';

/** A line about when the file was made says nothing about the times in it. */
const describesData = (line: string) =>
  !/creat|export|publi|print|updat|generated|issue|download|\d:\d\d(?<![+-]\d\d:\d\d)/i.test(line);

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
  const firstDay = isUndated ? dayOfUndated(wholeTitle, reading, horizon) : undefined;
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
