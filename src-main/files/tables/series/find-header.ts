import { largest } from '../collections';
import { isMissing, isNumeric } from '../numbers';
import { NotOnSheet } from '../reading';
import { cellAt, filledCells, textAt, type Cell, type Row } from '../sheets/sheet';
import { isUnitsRow } from '../table';
import { parseSlot, parseStamp } from './stamp';

const isData = (cell: Cell) =>
  cell !== '' && (isNumeric(cell) || Boolean(parseStamp(String(cell)) ?? parseSlot(String(cell))));

/** A mistyped first value, such as `12O0` or `N/A`, must not pass for a column's name. */
export function isName(cell: Cell): boolean {
  return !isData(cell) && !isMissing(cell) && !/^[-\d][-\d.,/: ]{0,30}\p{L}?[-\d.,/: ]{0,30}$/u.test(String(cell));
}

/** The columns in which most rows hold a number or a time. */
function findDataColumns(rows: Row[]): number[] {
  const counts: number[] = [];
  for (const { cells } of rows)
    cells.forEach((cell, column) => (counts[column] = (counts[column] ?? 0) + Number(isData(cell))));
  const most = largest(counts);
  if (most <= 0) throw new NotOnSheet('The file holds no rows of numbers.');
  return counts.flatMap((count, column) => (count >= most / 2 ? column : []));
}

/**
 * The names are the last line of text before the first line that looks like the bulk of the file.
 * Gives their place among the rows, or -1, and the place of the row after them.
 */
export function findHeader(rows: Row[]): { header: number; firstRow: number } {
  const columns = findDataColumns(rows);
  const shareOf = (row: Row | undefined, test: (cell: Cell) => boolean) =>
    row ? columns.filter((column) => test(cellAt(row, column))).length / columns.length : 0;
  const holdsNames = (row: Row) => {
    const first = cellAt(row, columns[0]);
    const isTimed = columns.some((column) => parseStamp(textAt(row, column)));
    // A date among names heads the values of that day; a time beside a word is a row with a bad value.
    return isTimed ? isName(first) && !row.cells.some(isNumeric) : shareOf(row, isName) > (isData(first) ? 0.75 : 0);
  };
  const holdsData = (row?: Row) => row !== undefined && !holdsNames(row) && shareOf(row, isData) > 0.5;
  const isAllNames = (row?: Row) => columns.length > 1 && shareOf(row, isName) === 1;
  const startsData = (row: Row, index: number) =>
    holdsData(row) && !(isAllNames(rows[index + 1]) && holdsData(rows[index + 2]));

  const firstFull = rows.findIndex(startsData);
  const above = rows.slice(0, firstFull >= 0 ? firstFull : rows.findIndex((row) => isData(cellAt(row, columns[0]))));
  const last = above.findLastIndex(holdsNames);
  if (last < 0) return { header: -1, firstRow: 0 };
  const isUnderNames = last > 0 && holdsNames(above[last - 1]) && filledCells(above[last - 1]).length >= columns.length;
  if (isUnderNames && isUnitsRow(above[last])) return { header: last - 1, firstRow: last };
  // One cell at the left of several columns is a title, or a remark under the names.
  const isLone = columns.length > 1 && filledCells(above[last]).length === 1 && cellAt(above[last], 0) !== '';
  const header = isLone ? above.findLastIndex(isAllNames) : last;
  return { header, firstRow: (header < 0 ? last : header) + 1 };
}
