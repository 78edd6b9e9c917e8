import { distinct, largest } from '../collections';
import { isNumeric } from '../numbers';
import { NotOnSheet, type Reading } from '../reading';
import { cellAt, filledCells, textAt, type Cell, type Row } from '../sheets/sheet';
import { requireWithin } from '../sheets/size-limits';
import { chosenHeader, tableUnder, type Table } from '../table';
import { readHeading } from './headings';
import { withLoadPoints } from './load-columns';
import { readLongTable } from './long-table';
import { isMeasure, parseMeasure } from './measures/grammar';
import { isAmount, isBlank } from './measures/written';

const ROWS_SEARCHED = 50;
const COLUMNS_SEARCHED = 200;

const fieldNamed = (name: string) => readHeading(name).field;

const countFields = (cells: Cell[]) =>
  distinct(
    cells.slice(0, COLUMNS_SEARCHED).flatMap((cell) => (/\p{L}/u.test(String(cell)) && fieldNamed(String(cell))) || []),
  ).length;

/** Papers and plant sheets often give each unit a column. A unit's place is then the line of the names. */
function turned(rows: Row[], reading: Reading): Table {
  const top = rows.findIndex((row) => filledCells(row).length > 1);
  const width = largest(rows.map((row) => row.cells.length));
  requireWithin('cells', width * rows.length);
  requireWithin('columns', rows.length);
  const { line } = rows[top];
  const columns = Array.from({ length: width }, (_, column) => ({
    line,
    cells: rows.slice(top).map((row) => cellAt(row, column)),
  }));
  for (const row of rows.slice(0, top)) reading.leaveOut(row.line, 'above the table');
  reading.note('The units run across the columns.');
  return tableUnder(
    columns.filter((column) => filledCells(column).length > 0),
    0,
    reading,
  );
}

function findLayout(rows: Row[], reading: Reading): Table {
  const long = readLongTable(rows, reading);
  if (long) return long;
  const chosen = chosenHeader(rows, reading);
  if (chosen !== undefined) return tableUnder(rows, chosen, reading);
  const top = rows.slice(0, ROWS_SEARCHED);
  const counts = top.map((row) => countFields(row.cells));
  const best = largest(counts);
  const sideCells = top.map((row) => filledCells(row)[0]);
  const hasSideNames = countFields(sideCells) > best && sideCells.some((cell) => fieldNamed(String(cell)) === 'maxMw');
  if (hasSideNames && top.some((row) => filledCells(row).length > 1)) return turned(rows, reading);
  if (best >= 2) return tableUnder(rows, counts.indexOf(best), reading);
  // Names in a language that Stoker does not know: the user can still say what each column means.
  const firstData = top.findIndex((row) => row.cells.filter(isNumeric).length >= 3);
  if (firstData < 0) throw new NotOnSheet('The file holds no table of units, with a name, limits and costs for each.');
  return tableUnder(rows, firstData - 1, reading);
}

/** A first row of measures belongs to the names above it, even where some of them are not understood. */
function withMeasuresRow(table: Table, reading: Reading): Table {
  const [first, ...rows] = table.rows;
  const cells = first ? filledCells(first).filter((cell) => !isBlank(cell)) : [];
  const measures = cells.filter((cell) => isMeasure(parseMeasure(String(cell))));
  if (cells.some(isAmount) || measures.length === 0 || measures.length < cells.length / 2) return table;
  reading.columns = table.columns.map((name, column) => {
    const measure = textAt(first, column).replace(/^[([](.*)[)\]]$/, '$1');
    return isBlank(measure) ? name : `${name} (${measure})`;
  });
  return { ...table, columns: reading.columns, rows };
}

export const findUnitTable = (rows: Row[], reading: Reading): Table =>
  withLoadPoints(withMeasuresRow(findLayout(rows, reading), reading), reading);
