import { sum } from '../../../model/basics/sum';
import { isMissing, isNumeric, numberIn } from '../numbers';
import { quote, TableProblem, type Reading } from '../reading';
import { cellAt, filledCells, textAt, type Row } from '../sheets/sheet';

const SUMMARY = /^(total|sum|summe|toplam|average|mean|min|max|peak)\b/i;

export function isTotalOf(row: Row, rows: Row[], column: number): boolean {
  return (['.', ','] as const).some((mark) => {
    const valueOf = (other: Row) => numberIn(cellAt(other, column), mark) ?? 0;
    const value = valueOf(row);
    return rows.length > 4 && value !== 0 && Math.abs(sum(rows.map(valueOf)) - 2 * value) <= 1e-6 * Math.abs(value);
  });
}

/** Nothing but the count can show that a value is missing, so an empty line passes only among whole days. */
function refuseGaps(rows: Row[], reading: Reading): void {
  const refuse = (line: number, found: string) => {
    const message = `Line ${line} ${found}, and no times show whether a value is missing. Fill it or remove it.`;
    throw new TableProblem(message, { line });
  };
  const gaps = rows.slice(0, -1).filter((row, index) => rows[index + 1].line > row.line + 1);
  const isWhole = rows.length % 24 === 0 || gaps.length === rows.length - 1;
  if (gaps.length > 0 && !isWhole) refuse(gaps[0].line + 1, 'is empty');
  for (const { line } of gaps) reading.leaveOut(line + 1, 'empty');

  const { headerRow = 0, column = '' } = reading.used;
  const isOneShort = rows.length % 24 === 23 && reading.choices.headerRow === undefined;
  if (isOneShort && rows[0].line > headerRow + 1) refuse(rows[0].line - 1, 'has no value');
  if (isOneShort && headerRow > 0 && /\d[.,]\d+$|^\S+ \d+$/.test(column)) refuse(headerRow, `has ${quote(column)}`);
}

/** The rows of a column that has no times beside it, without the totals and footnotes under it. */
export function findBareValues(rows: Row[], column: number, reading: Reading): Row[] {
  const holdsValue = (row: Row) => {
    const text = textAt(row, column);
    if (SUMMARY.test(String(filledCells(row)[0]))) return false;
    return text === '' ? row.cells.some(isNumeric) : /^.?.?\d/.test(text) || isMissing(text);
  };
  const body = rows.slice(0, rows.findLastIndex(holdsValue) + 1);
  for (const { line } of rows.slice(body.length)) reading.leaveOut(line, 'below the table');
  const last = body.at(-1);
  const values = last && isTotalOf(last, body, column) ? body.slice(0, -1) : body;
  if (last && values !== body) reading.leaveOut(last.line, 'the total of the rows above');
  refuseGaps(values, reading);
  return values;
}
