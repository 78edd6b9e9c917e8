import type { Plant } from '../../../model/case';
import { InputError } from '../../../model/basics/input-error';
import { LIMITS } from '../../../model/basics/limits';
import { validatePlant } from '../../../model/validation';
import type { UnitChoices } from './choices';
import { distinct } from '../collections';
import { anyWord } from '../names';
import { isNumeric } from '../numbers';
import type { TablePreview } from '../preview';
import type { UnitsPreview } from './preview';
import { readTable } from '../read-table';
import { NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import { cellAt, filledCells, textAt, type Row, type Sheet } from '../sheets/sheet';
import type { Table } from '../table';
import { findCostTerms } from './curves';
import { FIELD_LABELS, type Field } from './fields';
import { findMeanings, findUnitTable, requireClearMeanings } from './find-table';
import { FuelList, readUnit } from './read-unit';
import { UnitSheet } from './unit-sheet';

type Found = Omit<UnitsPreview, keyof TablePreview>;

const namesOtherPlant = anyWord(
  'hydro\\w*(?<!gen)|ror|water|wind|[a-z]{2,3}wind|solar|r?t?pv|csp|storage|battery|bess|sync cond|condenser|hes|res|ges',
);
const CURRENCIES: [RegExp, string][] = [
  [/€|(?<![a-z])eur/i, 'EUR'],
  [/£|gbp/i, 'GBP'],
  [/₺|(?<![a-z])(tl|try)(?![a-z])/i, 'TRY'],
  [/usd|(?<![a-z])\$/i, 'USD'],
];

/** Why a row is no thermal unit, if it is none. */
function reasonToLeaveOut(row: Row, table: Table, meanings: (Field | undefined)[]): string | undefined {
  const numbers = meanings.filter((field, column) => field && field !== 'name' && isNumeric(cellAt(row, column)));
  const isHeader = textAt(row, meanings.indexOf('maxMw')) === table.columns[meanings.indexOf('maxMw')];
  if (numbers.length === 0 && (filledCells(row).length <= 2 || isHeader))
    return `no values beside ${quote(filledCells(row)[0])}`;
  if (/^((grand|sub|plant) ?)?(totals?|sum|summe|toplam|gesamt):?$/i.test(String(filledCells(row)[0])))
    return 'a total';
  const kinds = meanings.flatMap((field, column) => (field === 'type' || field === 'fuel' ? textAt(row, column) : []));
  const other = kinds.find(namesOtherPlant);
  if (other) return `not a thermal unit (${other})`;
  return /^0([.,]0*)?$/.test(textAt(row, meanings.indexOf('maxMw'))) ? 'a maximum output of 0' : undefined;
}

function validated(plant: Plant, rows: Row[]): Plant {
  // Through JSON, so that a value that is unset has no key.
  const outcome = validatePlant(JSON.parse(JSON.stringify(plant)));
  if (outcome.ok) return outcome.plant;
  const lineOf = ({ path }: { path: unknown[] }) => (path[1] === 'units' ? rows[Number(path[2])]?.line : undefined);
  const faults = outcome.faults.map((fault) => ({
    ...fault,
    message: `${lineOf(fault) ? `Line ${lineOf(fault)}: ` : ''}${fault.message}`,
  }));
  throw new TableProblem(InputError.fromFaults('The table does not make a valid plant:', faults).message, {
    line: lineOf(faults[0]),
  });
}

function readSheet({ rows: sheetRows }: Sheet, plantName: string, reading: Reading, found: Found): void {
  const table = findUnitTable(sheetRows, reading);
  const meanings = findMeanings(table, reading);
  found.meanings = meanings.map((field) => field ?? 'ignore');
  requireClearMeanings(table, meanings);
  const rows = table.rows.filter((row) => {
    const reason = reasonToLeaveOut(row, table, meanings);
    if (reason) reading.leaveOut(row.line, reason);
    return !reason;
  });
  if (rows.length === 0) throw new NotOnSheet('The table holds no thermal units.');
  if (rows.length > LIMITS.units)
    throw new TableProblem(`The table has ${rows.length} units, and a plant can have ${LIMITS.units}.`);

  const sheet = new UnitSheet(rows, table.columns, meanings, reading);
  const costTerms = findCostTerms(sheet);
  const fuels = new FuelList();
  if (!meanings.includes('name')) reading.note('No column names the units, so they are numbered.', 'map');
  const units = rows.map((row, index) =>
    readUnit(sheet, row, meanings.includes('name') ? sheet.text(row, 'name') : `Unit ${index + 1}`, costTerms, fuels),
  );
  sheet.noteBlanks();
  const isFuelUnused = (field?: Field) =>
    fuels.all.length === 0 && /^(fuel|co2|heat|efficiency|point(Heat|\w*Rate))/.test(field ?? '');
  const unused = table.columns.filter(
    (_, column) =>
      (!meanings[column] || isFuelUnused(meanings[column])) && rows.some((row) => cellAt(row, column) !== ''),
  );
  if (unused.length > 0) reading.note(`Columns not used: ${unused.map(quote).join(', ')}.`, 'map');

  const moneyTexts = meanings.flatMap((field, column) =>
    /cost|price|vom/i.test(field ?? '') ? `${table.columns[column]} ${textAt(rows[0], column)}` : [],
  );
  const currencies = distinct(
    moneyTexts.flatMap((text) => CURRENCIES.find(([pattern]) => pattern.test(text))?.[1] ?? []),
  );
  if (currencies.length > 1)
    throw new TableProblem(`The table mixes ${currencies.join(' and ')}. Give all money in one currency.`);
  found.plant = validated(
    { name: plantName, currency: currencies[0], fuels: fuels.all.length > 0 ? fuels.all : undefined, units },
    rows,
  );
}

/** Reads a table of thermal units from the bytes of a CSV, TSV, text or XLSX file. The plant is named after the file. */
export function readUnits(bytes: Uint8Array, fileName: string, choices: UnitChoices = {}): UnitsPreview {
  const plantName =
    fileName
      .replace(/\.\w+$/, '')
      .trim()
      .slice(0, LIMITS.nameLength) || 'Imported plant';
  const fields = [
    { value: 'ignore', label: 'Not used' },
    ...[...FIELD_LABELS].map(([value, label]) => ({ value, label })),
  ];
  return readTable<Found>(
    bytes,
    choices,
    () => ({ fields, meanings: [] }),
    (sheet, reading, found) => readSheet(sheet, plantName, reading, found),
  );
}
