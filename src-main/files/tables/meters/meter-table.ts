import { distinct, groupBy } from '../collections';
import { isNumeric } from '../numbers';
import type { Reading } from '../reading';
import { findSeriesTable, ROWS_SEARCHED } from '../series/find-table';
import { findTimeColumns, mostly, sampleColumns, type Column, type TimeColumns } from '../series/time-columns';
import { textAt, type Row } from '../sheets/sheet';
import { tableUnder, type Table } from '../table';
import { candidatesOf, mappedHeadings, type Meter } from './meters';

/** The cells under one heading. */
export interface Source {
  column: Column;
  rows: Row[];
}

export interface MeterTable {
  title: string[];
  times: TimeColumns;
  /** By heading: a column's, or in a table with a row a unit, that row's. */
  sources: Map<string, Source>;
  /** The headings that hold numbers. */
  numeric: string[];
}

const MOST_NAMES = 2_000;

/** A line that names most of the units is the header, whatever else it looks like. */
function findTable(rows: Row[], meters: Meter[], reading: Reading): Table {
  const units = meters.filter(({ unit }) => unit);
  const namesMost = ({ cells }: Row) =>
    cells.length > units.length / 2 &&
    !cells.some(isNumeric) &&
    candidatesOf(units, cells.map(String)).size > units.length / 2;
  const header = reading.choices.headerRow === undefined ? rows.slice(0, ROWS_SEARCHED).findIndex(namesMost) : -1;
  const isAboveNumbers = header >= 0 && rows.slice(header + 1, header + 3).some(({ cells }) => cells.some(isNumeric));
  const isWidest = isAboveNumbers && rows[header].cells.length > 1 && !rows[header + 1].cells.some(isMeasureHeading);
  return isWidest ? tableUnder(rows, header, reading) : findSeriesTable(rows, reading);
}

/** A second line of headings, as "Output MW" under each name, is for the general reader to join. */
const isMeasureHeading = (cell: string | number) => /^\p{L}{4,}\W.*w/iu.test(String(cell)) && !/\d/.test(String(cell));

/** Finds the table, its times and what could be each meter: a column, or the rows that bear one name. */
export function findMeterTable(sheetRows: Row[], meters: Meter[], reading: Reading): MeterTable {
  const table = findTable(sheetRows, meters, reading);
  const { rows, title } = table;
  const columns = sampleColumns(table);
  const mapped = [...mappedHeadings(meters, reading).values()];
  const namedAmong = (headings: string[]) => [
    ...[...candidatesOf(meters, headings).values()].flat(),
    ...mapped.filter((heading) => headings.includes(heading)),
  ];
  // A unit named "Block 1" would pass for a column of numbered blocks.
  const named = new Set(namedAmong(table.columns));
  const times = findTimeColumns(
    table,
    columns.map((column) =>
      named.has(column.name) || /^(on|mode): /i.test(column.name) ? { ...column, name: 'MW', texts: ['0.5'] } : column,
    ),
  );
  const rest = columns.filter(({ index }) => !times.all.some((time) => time.index === index));
  const numeric = rest.filter(({ texts }) => mostly(texts, isNumeric));
  const valuesOf = ({ index }: Column) => distinct(rows.map((row) => textAt(row, index))).slice(0, MOST_NAMES);
  const labels =
    named.size > 0 ? undefined : rest.find((one) => !numeric.includes(one) && namedAmong(valuesOf(one)).length > 0);
  const powers =
    numeric.length > 1 ? numeric.filter(({ name }) => /\b[kmg]wh?$/i.test(name.replace(/\W+$/, ''))) : numeric;
  const column = table.valueColumn === undefined ? powers.length === 1 && powers[0] : columns[table.valueColumn];
  if (!labels || !column) {
    const sources = new Map(rest.map((each) => [each.name, { column: each, rows }]));
    return { title, times, sources, numeric: numeric.map(({ name }) => name) };
  }
  const byName = [...groupBy(rows, (row) => textAt(row, labels.index))].slice(0, MOST_NAMES);
  const sources = new Map(byName.map(([name, own]) => [name, { column, rows: own }]));
  return { title, times, sources, numeric: [...sources.keys()].filter(Boolean) };
}
