import { largest } from './collections';
import { isMissing, isNumeric } from './numbers';
import { TableProblem, type Reading } from './reading';
import { filledCells, textAt, type Row } from './sheets/sheet';

export interface Table {
  /** No two are the same. */
  columns: string[];
  rows: Row[];
  /** The text of each line above the column names. */
  title: string[];
  /** Where the layout leaves no choice of column. */
  valueColumn?: number;
}

const UNIT =
  /^[([]?(-|in .{1,9}|.{0,9}\/.{1,9}|(\D.{0,11})?[kmg]wh?|h|hrs?|hours?|min|gj|mmbtu|%|°.|deg ?[cf]|[$€£₺]|eur|usd|tl|utc|cet|hh:mm|[dmy./-]{8,10})[)\]]?$/i;

/** Whether a row holds nothing but units of measure, as under the names in many plant sheets. */
export function isUnitsRow(row: Row): boolean {
  const cells = filledCells(row).map(String);
  return cells.some((cell) => !isMissing(cell)) && cells.every((cell) => UNIT.test(cell) && !/^\d/.test(cell));
}

/** The place of the line that the user named as the header: -1 for none, undefined where it was left to us. */
export function chosenHeader(rows: Row[], { choices: { headerRow } }: Reading): number | undefined {
  if (headerRow === undefined) return undefined;
  const index = rows.findIndex((row) => row.line === headerRow);
  if (index < 0 && headerRow > 0) throw new TableProblem(`Line ${headerRow} is empty.`, { choice: 'headerRow' });
  return index;
}

function nameColumns(width: number, header?: Row, groups?: Row, units?: Row): string[] {
  const textOf = (row: Row | undefined, column: number) => (row ? textAt(row, column).replace(/\s+/g, ' ') : '');
  const own = Array.from({ length: width }, (_, column) => textOf(header, column));
  const isGrouped = groups !== undefined && filledCells(groups).length > 1;
  const taken = new Set<string>();
  let group = '';
  return own.map((name, column) => {
    const above = textOf(groups, column);
    group = above || group;
    const isShared = own.indexOf(name) !== own.lastIndexOf(name);
    const prefix = isGrouped && !name ? above : groups && name && isShared ? group : '';
    const unit = textOf(units, column).replace(/^[([]|[)\]]$|^-$/g, '');
    const full = [prefix, name, unit && `(${unit})`].filter(Boolean).join(' ') || `Column ${column + 1}`;
    const unique = taken.has(full) ? `${full} (column ${column + 1})` : full;
    taken.add(unique);
    return unique;
  });
}

/** The table under a header row, or from `firstRow` on where `headerIndex` is -1. */
export function tableUnder(rows: Row[], headerIndex: number, reading: Reading, firstRow = headerIndex + 1): Table {
  const header: Row | undefined = rows[headerIndex];
  const units = header && rows[firstRow] && isUnitsRow(rows[firstRow]) ? rows[firstRow] : undefined;
  const body = rows.slice(firstRow + (units ? 1 : 0));
  const above = rows.slice(0, header ? headerIndex : firstRow);
  const groups = header && above.at(-1)?.line === header.line - 1 ? above.at(-1) : undefined;
  const width = Math.max(largest(body.map((row) => row.cells.length)), header?.cells.length ?? 0);
  reading.used.headerRow = header?.line ?? 0;
  reading.columns = nameColumns(width, header, groups, units);
  for (const row of above) reading.leaveOut(row.line, 'above the table');
  if (header && reading.used.separator === 'comma') refuseSplitNumbers(body, header);
  return { columns: reading.columns, rows: body, title: above.map((row) => filledCells(row).join(' ')) };
}

/** An unquoted `1,234.5` between commas would shift every later cell of its row. */
function refuseSplitNumbers(body: Row[], header: Row): void {
  const row = body.find(({ cells }) => cells.slice(header.cells.length).some(isNumeric));
  if (!row) return;
  throw new TableProblem(
    `Line ${row.line} has ${row.cells.length} cells, but the header on line ${header.line} has ${header.cells.length}. ` +
      'Between commas, a number that holds a comma must stand in quotation marks.',
    { line: row.line },
  );
}
