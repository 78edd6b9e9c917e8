import { wordsOf } from '../names';
import { quote, TableProblem, type Reading } from '../reading';
import { cellAt, textAt, type Row } from '../sheets/sheet';
import { requireWithin } from '../sheets/size-limits';
import type { Table } from '../table';

const PARTS = {
  name: /^(child (object|name)|generator( name)?|object|name|technology|resource|unit( name)?)$/,
  property: /^(property|parameter|attribute)$/,
  value: /^value$/,
  measure: /^(units?|uom|measure)$/,
  band: /^band$/,
};

/** A table with a row for each property of each unit, as PLEXOS exports it, with a row for each unit instead. */
export function readLongTable(rows: Row[], reading: Reading): Table | undefined {
  const placeOf = (row: Row, part: RegExp, except = -1) =>
    row.cells.findIndex((cell, column) => column !== except && part.test(wordsOf(String(cell))));
  const top = rows
    .slice(0, 10)
    .findIndex((row) => [PARTS.name, PARTS.property, PARTS.value].every((part) => placeOf(row, part) >= 0));
  if (top < 0) return undefined;
  const [name, property, value, band] = [PARTS.name, PARTS.property, PARTS.value, PARTS.band].map((part) =>
    placeOf(rows[top], part),
  );
  const measure = placeOf(rows[top], PARTS.measure, name);
  const body = rows.slice(top + 1);
  const banded = new Set(body.filter((row) => Number(cellAt(row, band)) > 1).map((row) => textAt(row, property)));
  const columns = new Map([['Name', 0]]);
  const units = new Map<string, Row>();
  for (const row of body) {
    const [unitName, propertyName, measureName] = [name, property, measure].map((column) => textAt(row, column));
    if (!unitName || !propertyName) {
      reading.leaveOut(row.line, 'no unit or no property');
      continue;
    }
    const number = banded.has(propertyName) ? ` ${textAt(row, band) || 1}` : '';
    const heading = `${propertyName}${number}${/^-?$/.test(measureName) ? '' : ` (${measureName})`}`;
    const column = columns.get(heading) ?? columns.size;
    const unit = units.get(unitName) ?? { line: row.line, cells: [unitName] };
    requireWithin('columns', columns.set(heading, column).size);
    requireWithin('cells', units.set(unitName, unit).size * columns.size);
    if (cellAt(unit, column) !== '')
      throw new TableProblem(`Line ${row.line} gives ${quote(heading)} of ${quote(unitName)} a second time.`, {
        line: row.line,
      });
    while (unit.cells.length < column) unit.cells.push('');
    unit.cells[column] = cellAt(row, value);
  }
  for (const row of rows.slice(0, top)) reading.leaveOut(row.line, 'above the table');
  reading.note('Each row gives one property of a unit. A unit is known by its first line.');
  reading.used.headerRow = rows[top].line;
  reading.columns = [...columns.keys()];
  return { columns: reading.columns, rows: [...units.values()], title: [] };
}
