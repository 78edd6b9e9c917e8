import { commonest, groupBy, largest } from '../collections';
import { isNumeric } from '../numbers';
import { quote, TableProblem, type Reading } from '../reading';
import { cellAt, filledCells, textAt, type Cell, type Row } from '../sheets/sheet';
import { findBareValues, isTotalOf } from './bare-values';
import { dayOf, MINUTES_A_DAY } from './calendar';
import { parseSlot, type Moment, type Stamp } from './stamp';
import type { Column, StampColumn, TimeColumns } from './time-columns';
import { certainDate, type WrittenDate } from './written-date';
import { offsetOfMark } from './zone-names';

/** A value with what its row says about its time: a clock time in `minutes`, or a numbered `slot`. */
export interface TimedRow extends Stamp {
  line: number;
  cell: Cell;
  /** The time as written. */
  text: string;
  slot?: number;
  /** Where in a numbered hour the row starts. */
  minutesIntoHour?: number;
  utc?: Moment;
  /** The market's day, where a column gives it beside full stamps. */
  marketDate?: WrittenDate;
}

/** Dates and hours in columns of their own repeat from row to row, so each is read once. */
function readerOf(column?: StampColumn): (row: Row) => Stamp | undefined {
  const known = new Map<string, Stamp | undefined>();
  return (row) => {
    if (!column) return undefined;
    const text = textAt(row, column.index);
    if (column.hasDate && column.hasTime) return column.read(text);
    if (!known.has(text)) known.set(text, column.read(text));
    return known.get(text);
  };
}

/** Reads the time of each row, and leaves out rows such as totals and footnotes, which have none. */
export function readTimes(rows: Row[], valueColumn: number, columns: TimeColumns, reading: Reading): TimedRow[] {
  const { time, date, dateParts, slot, minute, subSlot, zoneMark, repeatFlag } = columns;
  const dateColumns = time?.hasDate ? [] : date ? [date] : (dateParts ?? []);
  const written = [...dateColumns, time, slot, minute, subSlot].filter((column) => column !== undefined);
  if (written.length === 0) {
    return findBareValues(rows, valueColumn, reading).map((row, index) => ({
      line: row.line,
      cell: cellAt(row, valueColumn),
      text: `value ${index + 1}`,
      slot: index + 1,
    }));
  }

  const [readTime, readEnd, readUtc, readDate] = [time, columns.end, columns.utc, date].map(readerOf);
  const slotIn = (row: Row, column?: Column) => column && parseSlot(textAt(row, column.index));
  const subSlots = subSlot ? largest(rows.map((row) => slotIn(row, subSlot)?.slot ?? 1)) : 1;
  const dateIn = (row: Row) => {
    if (date || !dateParts) return readDate(row)?.date;
    const [year, month, day] = dateParts.map((column) => slotIn(row, column)?.slot ?? 0);
    return certainDate(dayOf(year, month, day));
  };
  const timed: TimedRow[] = [];
  let dateAbove: WrittenDate | undefined;
  for (const row of rows) {
    const stamp = readTime(row);
    const numbered = slotIn(row, slot);
    // A merged cell, or a date typed once a day, leaves the cells below it empty.
    const isDateBlank = dateColumns.every((column) => cellAt(row, column.index) === '') && Boolean(time ?? slot);
    const rowDate = time?.hasDate ? stamp?.date : isDateBlank ? dateAbove : dateIn(row);
    const text = written
      .map((column) => textAt(row, column.index))
      .join(' ')
      .trim();
    const cell = cellAt(row, valueColumn);
    if ((time && !stamp) || (slot && !numbered) || ((time?.hasDate || dateColumns.length > 0) && !rowDate)) {
      leaveOutUntimed(
        row,
        text,
        isNumeric(cell) && !(text === '' && row === rows.at(-1) && isTotalOf(row, rows, valueColumn)),
        reading,
      );
      continue;
    }
    dateAbove = rowDate;
    const isFlagged = repeatFlag && /^(y|yes|true|1)$/i.test(textAt(row, repeatFlag.index));
    const intoHour = subSlot ? (((slotIn(row, subSlot)?.slot ?? 1) - 1) * 60) / subSlots : slotIn(row, minute)?.slot;
    timed.push({
      line: row.line,
      cell,
      text,
      date: rowDate,
      minutes: stamp && (stamp.minutes ?? 0),
      slot: numbered?.slot,
      minutesIntoHour: intoHour,
      offset: stamp?.offset ?? (zoneMark && offsetOfMark(textAt(row, zoneMark.index))),
      repeated: stamp?.repeated ?? numbered?.repeated ?? isFlagged,
      end: stamp?.end ?? readEnd(row),
      utc: readUtc(row),
      marketDate: time?.hasDate ? dateIn(row) : undefined,
    });
  }
  if (!time && !slot) numberWithinDays(timed);
  return timed;
}

function leaveOutUntimed(row: Row, text: string, holdsValue: boolean, reading: Reading): void {
  const isLabelled = row.cells.some((cell) => /^(\p{L}{3}|[Σ∑Ø])/u.test(String(cell))) && !/^\d/.test(text);
  if (holdsValue && !isLabelled) {
    const found = text ? `${quote(text)} is no date or time that Stoker can read` : 'its time is missing';
    throw new TableProblem(`Line ${row.line} has a value, but ${found}.`, { line: row.line });
  }
  reading.leaveOut(row.line, `no time in ${quote(filledCells(row)[0])}`);
}

/** With dates alone, the rows of a day are its periods in order. */
function numberWithinDays(rows: TimedRow[]): void {
  const days = [...groupBy(rows, ({ date }) => `${date?.dayFirst} ${date?.monthFirst}`).values()];
  const isDaily = commonest(days.map((day) => day.length)) === 1;
  for (const day of days) {
    day.forEach((row, index) =>
      Object.assign(row, isDaily ? { minutes: 0, end: { minutes: MINUTES_A_DAY } } : { slot: index + 1 }),
    );
  }
}
