import { quote, type Reading } from '../reading';
import { cellAt } from '../sheets/sheet';
import type { Table } from '../table';
import { POINT_NUMBERS } from './fields';
import { readHeading } from './headings';
import { isBlank } from './measures/written';

const AT_LOAD = /(?:\bat|@)?[ _]*\(?(?<![\d.,])(\d{1,3}) ?%(?: ?(?:load|mcr))?\)?/i;

/** Test sheets give a heat rate for each load, as in "Heat rate at 75%". Each becomes a numbered point with its output. */
export function withLoadPoints(table: Table, reading: Reading): Table {
  const points = table.columns
    .flatMap((name, column) => {
      const percent = Number(AT_LOAD.exec(name)?.[1]);
      const rest = name.replace(AT_LOAD, ' ');
      return percent > 0 && readHeading(rest).field === 'heatRate' ? { column, percent, rest } : [];
    })
    .sort((a, b) => a.percent - b.percent);
  if (points.length < 2 || points.length >= POINT_NUMBERS.length) return table;
  const columns = [...table.columns, ...points.map((_, index) => `Load ${index + 1} (%)`)];
  points.forEach(({ column, rest }, index) => {
    columns[column] = rest
      .replace(/rate/i, `$& ${index + 1} `)
      .replace(/\s+/g, ' ')
      .trim();
  });
  const rows = table.rows.map((row) => ({
    line: row.line,
    cells: [
      ...table.columns.map((_, column) => cellAt(row, column)),
      ...points.map(({ column, percent }) => (isBlank(cellAt(row, column)) ? '' : percent)),
    ],
  }));
  reading.note(
    `${points.map(({ column }) => quote(table.columns[column])).join(', ')} are read as the points of a curve.`,
  );
  reading.columns = columns;
  return { ...table, columns, rows };
}
