import { isMissing, isNumeric } from '../numbers';
import { NotOnSheet, type Reading } from '../reading';
import { filledCells, type Row } from '../sheets/sheet';
import { chosenHeader, tableUnder, type Table } from '../table';
import { findHeader, isName } from './find-header';
import { isTimesAcross, turnLong } from './wide-table';

export const ROWS_SEARCHED = 200;
const FEWEST_IN_A_ROW = 4;

/** A single row of values, as pasted from a sheet, under nothing but titles. */
function asBareRow(rows: Row[], reading: Reading): Table | undefined {
  const [titles, last] = [rows.slice(0, -1), rows[rows.length - 1]];
  const cells = last.cells.slice(0, last.cells.findLastIndex((cell) => cell !== '') + 1);
  const name = isName(cells[0]) ? String(cells.shift()) : 'Column 1';
  const isBare = cells.length >= FEWEST_IN_A_ROW && cells.every((cell) => isNumeric(cell) || isMissing(cell));
  if (!isBare || titles.some((row) => filledCells(row).length > 1)) return undefined;
  for (const { line } of titles) reading.leaveOut(line, 'above the table');
  return {
    columns: [name],
    title: titles.map((row) => filledCells(row).join(' ')),
    rows: cells.map((cell) => ({ line: last.line, cells: [cell] })),
  };
}

/** Finds the table in a sheet and gives it with one time a row, whichever way it was laid out. */
export function findSeriesTable(rows: Row[], reading: Reading): Table {
  const bareRow = asBareRow(rows, reading);
  if (bareRow) return bareRow;
  const top = rows.slice(0, ROWS_SEARCHED);
  const chosen = chosenHeader(rows, reading);
  const across = top.findIndex((row, index) => (chosen ?? index) === index && isTimesAcross(row, rows[index + 1]));
  const known = chosen ?? (across >= 0 ? across : undefined);
  const { header, firstRow } = known === undefined ? findHeader(top) : { header: known, firstRow: known + 1 };
  const table = tableUnder(rows, header, reading, firstRow);
  if (table.rows.length === 0) throw new NotOnSheet('The file holds no rows of numbers.');
  return across >= 0 ? turnLong(table, rows[across], reading) : table;
}

const MOST_FOOTNOTES = 20;

/** The lines of text under the last row of numbers. */
export function findFootnotes(rows: Row[]): string[] {
  const below = rows.slice(rows.findLastIndex((row) => row.cells.some(isNumeric)) + 1);
  return below.slice(0, MOST_FOOTNOTES).map((row) => filledCells(row).join(' '));
}
