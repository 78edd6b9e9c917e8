import { distinct } from '../collections';
import { matchNames, wordsOf } from '../names';
import { quote, TableProblem, type Reading } from '../reading';
import { cellAt, textAt, type Row } from '../sheets/sheet';
import type { Table } from '../table';
import { labelOf, type Field } from './fields';
import { fits, meaningNamed, readHeading, type Heading } from './headings';
import { isAmount, isBlank } from './measures/written';

export type Meanings = (Field | undefined)[];

function chosenMeanings(columns: string[], reading: Reading): Map<number, Field | undefined> {
  return new Map(
    (reading.choices.map ?? []).map((entry) => {
      const [, wanted = entry, name = ''] = /^(.*?)=(.*)$/s.exec(entry) ?? [];
      const field = wanted === 'ignore' ? undefined : meaningNamed(wanted);
      const matches = matchNames(name, columns);
      if (matches.length !== 1)
        throw new TableProblem(
          `No single column is named ${quote(name)}. The columns are ${columns.map(quote).join(', ')}.`,
        );
      return [columns.indexOf(matches[0]), field];
    }),
  );
}

const textsOf = ({ rows }: Table, column: number) => rows.map((row) => textAt(row, column)).filter(Boolean);
const holdsText = (table: Table, column: number) =>
  textsOf(table, column).some((text) => !isAmount(text) && !isBlank(text));

/** The column that tells units apart best: one whose texts differ, and are more than numbers. */
function nameColumn(table: Table, meanings: Meanings, chosen: Map<number, Field | undefined>): number | undefined {
  const score = (column: number) =>
    distinct(textsOf(table, column)).length +
    Number(holdsText(table, column)) / 2 +
    Number(/name/i.test(table.columns[column])) / 4;
  const named = meanings.flatMap((field, column) => (field === 'name' ? column : []));
  const unknown = meanings.flatMap((field, column) => (field || chosen.has(column) ? [] : column));
  return named.sort((a, b) => score(b) - score(a))[0] ?? unknown.find((column) => holdsText(table, column));
}

/** What the names alone say, each in the light of the others. */
function namedMeanings(table: Table): Meanings {
  const holdsOnlyText = (column: number) => holdsText(table, column) && !textsOf(table, column).some(isAmount);
  const headings = table.columns
    .map(readHeading)
    .map((heading, column): Heading =>
      heading.field === 'startHeat' && holdsOnlyText(column) ? { ...heading, field: 'startFuel' } : heading,
    );
  const isFilled = (column: number) => table.rows.some((row) => !isBlank(cellAt(row, column)));
  const isSound = headings.map(({ field, measure }, column) => field && fits(measure, field) && isFilled(column));
  const fields = headings.map(({ field }, column) => {
    // Beside `p_nom`, `p_max_pu` is something else.
    const hasBetter = headings.some((other, index) => other.field === field && isSound[index]);
    if (field !== 'name' && !isSound[column] && hasBetter) return undefined;
    return field === 'count' && holdsText(table, column) ? 'name' : field;
  });
  // With no size of one unit beside it, a total is that size.
  return fields.includes('maxMw') ? fields : fields.map((field) => (field === 'totalMw' ? 'maxMw' : field));
}

/** What each column means: as the user said, or else as its name says. */
export function findMeanings(table: Table, reading: Reading): Meanings {
  const chosen = chosenMeanings(table.columns, reading);
  const given = new Set(chosen.values());
  const meanings = namedMeanings(table).map((field, column) =>
    chosen.has(column) ? chosen.get(column) : given.has(field) && field !== 'type' ? undefined : field,
  );
  const name = nameColumn(table, meanings, chosen);
  return meanings.map((field, column) => (column === name ? 'name' : field === 'name' ? undefined : field));
}

/** The name of each row's unit. Where names repeat, as in a list of stations and their units, two columns make one. */
export function findNames(table: Table, meanings: Meanings): Map<Row, string> {
  const own = meanings.indexOf('name');
  const namesFrom = (columns: number[]) =>
    table.rows.map((row) =>
      columns
        .map((column) => textAt(row, column))
        .join(' ')
        .trim(),
    );
  const differ = (names: string[]) => distinct(names).length === names.length;
  const others = table.columns.flatMap((name, column) =>
    !meanings[column] && readHeading(name).field === 'name' ? column : [],
  );
  const names =
    own < 0
      ? table.rows.map((_, index) => `Unit ${index + 1}`)
      : ([[own], ...others.map((other) => [own, other].sort((a, b) => a - b))].map(namesFrom).find(differ) ??
        namesFrom([own]));
  return new Map(table.rows.map((row, index) => [row, names[index]]));
}

/** Asks where a meaning has two columns, or a column could have two meanings. */
export function requireClearMeanings({ columns }: Table, meanings: Meanings, reading: Reading): void {
  const fuelCost = columns.find(
    (name, column) => meanings[column] === 'costB' && wordsOf(name).startsWith('fuel cost'),
  );
  const hasRate = meanings.some((field) => field && /^(heatRate|heatB|efficiency|point\w*Rate)/.test(field));
  const isChosen = reading.choices.map?.some((entry) => /^costb=/i.test(entry));
  if (fuelCost && hasRate && !isChosen && !meanings.includes('fuelPrice')) {
    throw new TableProblem(`${quote(fuelCost)} may be for a MWh of fuel, or for a MWh sent out.`, {
      choice: 'map',
      answers: [
        { value: `fuelPrice=${fuelCost}`, label: 'A MWh of fuel' },
        { value: `costB=${fuelCost}`, label: 'A MWh sent out' },
      ],
    });
  }
  for (const field of distinct(meanings)) {
    const names = columns.filter((_, column) => meanings[column] === field);
    if (!field || field === 'type' || names.length < 2) continue;
    throw new TableProblem(`Several columns could give ${quote(labelOf(field))}.`, {
      choice: 'map',
      answers: names.map((name) => ({ value: `${field}=${name}`, label: name })),
    });
  }
}
