import type { Plant } from '../../../model/case';
import { LIMITS } from '../../../model/basics/limits';
import { formatNumber } from '../../../model/words';
import type { TablePreview } from '../preview';
import { readTable } from '../read-table';
import { NotOnSheet, TableProblem, type Reading } from '../reading';
import { textAt, type Sheet } from '../sheets/sheet';
import type { UnitChoices } from './choices';
import { settleConcave, type RowUnit } from './concave';
import { findCostTerms } from './curves';
import { ALL_FIELDS, labelOf, quantityOf } from './fields';
import { findUnitTable } from './find-table';
import { FuelList } from './fuels';
import { askForLacks, Lack } from './lacks';
import { findMeanings, findNames, requireClearMeanings } from './meanings';
import { parseMeasure } from './measures/grammar';
import { QUANTITIES } from './measures/quantities';
import { reasonToLeaveOut } from './other-rows';
import { PresentPlant, type PlantSoFar } from './present-plant';
import type { UnitsPreview } from './preview';
import { countOfRow, readUnit, type UnitReader } from './read-unit';
import { questionCo2Side, questionImplausible, requireValid } from './review';
import { UnitSheet } from './unit-sheet';
import { tellUnused, Warnings } from './warnings';

type Found = Omit<UnitsPreview, keyof TablePreview>;

/** A sheet with fewer known columns, and without the limits, is taken for some other table. */
const FEWEST_MEANINGS = 3;

function openSheet({ rows: sheetRows }: Sheet, plant: PresentPlant, reading: Reading, found: Found): UnitSheet {
  const whole = findUnitTable(sheetRows, reading);
  const meanings = findMeanings(whole, reading);
  found.meanings = meanings.map((field) => field ?? 'ignore');
  found.measures = meanings.map((field) => ({ options: field ? QUANTITIES[quantityOf(field)].usual : [] }));
  const rows = whole.rows.filter((row) => {
    const isPresent = plant.unit(textAt(row, meanings.indexOf('name'))) !== undefined;
    // With no column of numbers known yet, no row can be told from a footnote.
    const isReadable = meanings.some((field) => field && quantityOf(field) !== 'text');
    const reason = isReadable ? reasonToLeaveOut(row, whole, meanings, isPresent) : undefined;
    if (reason) reading.leaveOut(row.line, reason);
    return !reason;
  });
  if (rows.length === 0) throw new NotOnSheet('The table holds no thermal units.');
  const table = { ...whole, rows };
  const names = findNames(table, meanings);
  const isUnitTable =
    meanings.includes('maxMw') ||
    meanings.filter(Boolean).length >= FEWEST_MEANINGS ||
    [...names.values()].some((name) => plant.unit(name));
  try {
    requireClearMeanings(table, meanings, reading);
    requireFewEnough(rows.length);
    if (!meanings.includes('name')) reading.note('No column names the units, so they are numbered.', 'map');
    return new UnitSheet(table, meanings, names, plant, reading);
  } catch (error) {
    throw error instanceof TableProblem && !isUnitTable ? new NotOnSheet(error.message, error.details) : error;
  }
}

function requireFewEnough(count: number): void {
  if (count > LIMITS.units)
    throw new TableProblem(
      `The table has ${formatNumber(count)} units, and a plant can have ${formatNumber(LIMITS.units)}.`,
    );
}

function readRows(reader: UnitReader): RowUnit[] {
  const { sheet } = reader;
  const counts = sheet.rows.map((row) => countOfRow(sheet, row));
  requireFewEnough(counts.reduce((total, count) => total + count, 0));
  if (counts.some((count) => count > 1))
    sheet.reading.note(
      'A row of several like units becomes that many numbered units, each with the limits and costs of the row.',
    );
  const lacks: Lack[] = [];
  const units = sheet.rows.flatMap((row, index) => {
    const name = sheet.unitNames.get(row) ?? '';
    if (counts[index] === 0) sheet.reading.leaveOut(row.line, 'a count of 0 units');
    try {
      return Array.from({ length: counts[index] }, (_, place) => ({
        row,
        unit: readUnit(reader, row, counts[index] > 1 ? `${name} ${place + 1}` : name),
      }));
    } catch (error) {
      if (!(error instanceof Lack)) throw error;
      lacks.push(error);
      return [];
    }
  });
  if (lacks.length === 0) return units;
  const isOtherTable =
    units.length === 0 &&
    /^m(in|ax)Mw$/.test(lacks[0].details.topic) &&
    sheet.meanings.filter(Boolean).length < FEWEST_MEANINGS;
  throw askForLacks(lacks, isOtherTable ? NotOnSheet : TableProblem);
}

/** A bare $ is the US dollar, unless the table names another. */
function currencyOf({ currencies }: UnitSheet): string | undefined {
  const hasNamedDollar = ['USD', 'AUD', 'CAD', 'NZD', 'SGD', 'MXN', 'BRL'].some((code) => currencies.has(code));
  const codes = [...currencies].flatMap((code) => (code !== '$' ? code : hasNamedDollar ? [] : 'USD'));
  if (codes.length > 1)
    throw new TableProblem(`The table mixes ${codes.join(' and ')}. Give all money in one currency.`);
  return codes[0];
}

function readPlant(sheet: UnitSheet, name: string, warnings: Warnings): Plant {
  const fuels = new FuelList(sheet);
  const read = settleConcave(readRows({ sheet, costTerms: findCostTerms(sheet), fuels, warnings }), sheet.reading);
  if (read.length === 0) throw new TableProblem('Every unit of the table is left out.');
  const units = read.map(({ unit }) => unit);
  const currency = currencyOf(sheet);
  const own = sheet.plant.currency;
  const ownCode = own && parseMeasure(own).currency?.replace('$', 'USD');
  if (currency && own && (ownCode ?? own) !== currency)
    warnings.tell(`The table is in ${currency} and the plant in ${own}. Nothing is converted.`);
  // Through JSON, so that a value that is unset has no key.
  const plant: Plant = JSON.parse(
    JSON.stringify({
      name,
      currency: currency ?? sheet.plant.currency,
      fuels: fuels.all.length > 0 ? fuels.all : undefined,
      units,
    }),
  );
  const sources = { units: read.map(({ row }) => row), fuels: fuels.rows };
  questionCo2Side(plant, sources, sheet);
  questionImplausible(plant, sources, sheet, warnings);
  requireValid(plant, sources, sheet, warnings);
  for (const { message, choice } of sheet.assumptions.values()) warnings.tell(message, choice);
  sheet.noteBlanks();
  tellUnused(sheet, warnings);
  return plant;
}

/**
 * Reads a table of thermal units from the bytes of a CSV, TSV, text or XLSX file. The plant is named after the file.
 * What the table does not state is taken from the units and fuels of the same names in `plantSoFar`.
 */
export function readUnits(
  bytes: Uint8Array,
  fileName: string,
  choices: UnitChoices = {},
  plantSoFar: PlantSoFar = {},
): UnitsPreview {
  const plantName =
    fileName
      .replace(/\.\w+$/, '')
      .trim()
      .slice(0, LIMITS.nameLength) || 'Imported plant';
  const fields = [
    { value: 'ignore', label: 'Not used' },
    ...ALL_FIELDS.map((value) => ({ value, label: labelOf(value) })),
  ];
  const present = new PresentPlant(plantSoFar);
  return readTable<Found>(
    bytes,
    choices,
    () => ({ fields, meanings: [], measures: [], warnings: [] }),
    (source, reading, found) => {
      const sheet = openSheet(source, present, reading, found);
      const warnings = new Warnings();
      found.plant = readPlant(sheet, plantName, warnings);
      found.warnings = warnings.all;
      sheet.meanings.forEach(
        (field, column) => (found.measures[column].used = field && sheet.measures.usualName(field)),
      );
      Object.assign(reading.used, sheet.measures.sharedChoices());
    },
  );
}
