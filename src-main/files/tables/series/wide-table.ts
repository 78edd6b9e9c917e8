import { isNumeric } from '../numbers';
import type { Reading } from '../reading';
import { cellAt, textAt, type Row } from '../sheets/sheet';
import { requireWithin } from '../sheets/size-limits';
import type { Table } from '../table';
import { parseSlot, parseStamp } from './stamp';

const FEWEST_TIMES = 4;
const FEWEST_NUMBERS = 6;

/** The columns of a row that are headed by times, by numbered hours or by dates. */
function timesAcross(row: Row): { columns: number[]; name: string } | undefined {
  const where = (test: (text: string) => unknown) =>
    row.cells.flatMap((cell, column) => (test(String(cell)) ? column : []));
  const differ = (columns: number[]) => new Set(columns.map((column) => row.cells[column])).size > columns.length * 0.8;
  const timed = where((text) => parseStamp(text)?.minutes !== undefined);
  const holdsValues = row.cells.some(isNumeric);
  if (timed.length >= FEWEST_TIMES && differ(timed) && !holdsValues) return { columns: timed, name: 'Time' };
  const dated = where((text) => parseStamp(text)?.date);
  if (dated.length >= 2 && timed.length === 0 && differ(dated) && !holdsValues) return { columns: dated, name: 'Date' };

  const numbered = where(parseSlot);
  const slots = numbered.map((column) => parseSlot(textAt(row, column))?.slot ?? 0);
  if (slots[0] > slots[slots.length - 1]) slots.reverse();
  const counts = slots[0] <= 1 && slots.every((slot, index) => Math.abs(slot - slots[0] - index) <= 1);
  const isHours = slots.length <= 25 || numbered.some((column) => /^h/i.test(textAt(row, column)));
  return slots.length >= FEWEST_NUMBERS && counts
    ? { columns: numbered, name: isHours ? 'Hour' : 'Period' }
    : undefined;
}

/** Whether a row heads a table whose hours or days run across the columns. */
export function isTimesAcross(row: Row, next?: Row): boolean {
  const across = next && timesAcross(row);
  return across !== undefined && across.columns.some((column) => !parseStamp(textAt(next ?? row, column)));
}

/** One row for each cell of such a table, keeping the columns that say whose row it is. */
export function turnLong(table: Table, header: Row, reading: Reading): Table {
  const { columns: across = [], name = '' } = timesAcross(header) ?? {};
  const others = table.columns.map((_, column) => column).filter((column) => !across.includes(column));
  const labels = others.filter(
    (column) => column < across[0] || !table.rows.some((row) => isNumeric(cellAt(row, column))),
  );
  const rows = table.rows.filter(
    (row) => across.some((column) => cellAt(row, column) !== '') || parseStamp(textAt(row, 0)),
  );
  const kept = new Set(rows);
  for (const row of table.rows) if (!kept.has(row)) reading.leaveOut(row.line, 'no values');
  requireWithin('rows', rows.length * across.length);
  requireWithin('cells', rows.length * across.length * (labels.length + 2));
  reading.note(`The ${name.toLowerCase()}s run across the columns.`);
  const corner = labels.map((column) => table.columns[column]);
  const edge = /\b(hours?[ -])?(ending|beginning|starting)\b/i.exec([...corner, ...table.title].join(' '))?.[2] ?? '';
  return {
    title: [...table.title, ...corner],
    columns: [
      ...corner.map((label) => (label === 'Value' ? 'Value type' : label)),
      name === 'Date' ? name : `${name} ${edge}`.trim(),
      'Value',
    ],
    rows: rows.flatMap((row) => {
      const own = labels.map((column) => cellAt(row, column));
      return across.map((column) => ({ line: row.line, cells: [...own, cellAt(header, column), cellAt(row, column)] }));
    }),
    valueColumn: labels.length + 1,
  };
}
