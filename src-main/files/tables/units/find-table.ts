import { distinct, largest } from '../collections';
import { fold, matchNames } from '../names';
import { isNumeric } from '../numbers';
import { answersOf, NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import { cellAt, filledCells, textAt, type Cell, type Row } from '../sheets/sheet';
import { requireWithin } from '../sheets/size-limits';
import { chosenHeader, tableUnder, type Table } from '../table';
import { FIELD_LABELS, fieldNamed, type Field } from './fields';

const ROWS_SEARCHED = 50;
const COLUMNS_SEARCHED = 200;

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

export function findUnitTable(rows: Row[], reading: Reading): Table {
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

function chosenMeanings(columns: string[], reading: Reading): Map<number, Field | undefined> {
  return new Map(
    (reading.choices.map ?? []).map((entry) => {
      const [, wanted = entry, name = ''] = /^(.*?)=(.*)$/s.exec(entry) ?? [];
      const field = [...FIELD_LABELS.keys()].find((field) => fold(field) === fold(wanted)) ?? fieldNamed(wanted);
      if (!field && wanted !== 'ignore')
        throw new TableProblem(`${quote(wanted)} is nothing that a unit has. Write it as in "maxMw=Net capacity".`);
      const matches = matchNames(name, columns);
      if (matches.length !== 1)
        throw new TableProblem(
          `No single column is named ${quote(name)}. The columns are ${columns.map(quote).join(', ')}.`,
        );
      return [columns.indexOf(matches[0]), field];
    }),
  );
}

/** The column that tells units apart best: one whose texts differ, and are more than numbers. */
function nameColumn(
  table: Table,
  meanings: (Field | undefined)[],
  chosen: Map<number, Field | undefined>,
): number | undefined {
  const textsOf = (column: number) => table.rows.map((row) => textAt(row, column)).filter(Boolean);
  const isText = (column: number) => textsOf(column).some((text) => !isNumeric(text));
  const score = (column: number) =>
    distinct(textsOf(column)).length + Number(isText(column)) / 2 + Number(/name/i.test(table.columns[column])) / 4;
  const named = meanings.flatMap((field, column) => (field === 'name' ? column : []));
  const unknown = meanings.flatMap((field, column) => (field || chosen.has(column) ? [] : column));
  return named.sort((a, b) => score(b) - score(a))[0] ?? unknown.find(isText);
}

/** What each column means: as the user said, or else as its name says. */
export function findMeanings(table: Table, reading: Reading): (Field | undefined)[] {
  const chosen = chosenMeanings(table.columns, reading);
  const given = new Set(chosen.values());
  const meanings = table.columns.map((name, column) => {
    const field = fieldNamed(name.replace(/ \(column \d+\)$/, ''));
    return chosen.has(column) ? chosen.get(column) : given.has(field) && field !== 'type' ? undefined : field;
  });
  const name = nameColumn(table, meanings, chosen);
  return meanings.map((field, column) => (column === name ? 'name' : field === 'name' ? undefined : field));
}

/** Asks where a meaning that every unit needs has no column, or where one has two. */
export function requireClearMeanings({ columns }: Table, meanings: (Field | undefined)[]): void {
  const ask = (field: Field, names: string[]) => ({
    choice: 'map' as const,
    answers: answersOf(names).map(({ label }) => ({ value: `${field}=${label}`, label })),
  });
  const unused = columns.filter((_, column) => !meanings[column]);
  const needed: Field[] = ['maxMw', 'minMw'];
  for (const field of needed.filter((field) => !meanings.includes(field))) {
    const Problem = meanings.filter(Boolean).length > 2 ? TableProblem : NotOnSheet;
    throw new Problem(`No column gives the ${FIELD_LABELS.get(field)?.toLowerCase()} (${field}).`, ask(field, unused));
  }
  for (const field of meanings) {
    const names = columns.filter((_, column) => meanings[column] === field);
    if (!field || field === 'type' || names.length < 2) continue;
    throw new TableProblem(`Several columns could give ${quote(FIELD_LABELS.get(field) ?? field)}.`, ask(field, names));
  }
}
