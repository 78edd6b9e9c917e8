import { createHash } from 'node:crypto';
import { InputError } from '../../../model/basics/input-error';
import { distinct } from '../collections';
import type { Layout } from '../preview';
import { Reading } from '../reading';
import type { Sheet } from '../sheets/sheet';
import { findSeriesTable, ROWS_SEARCHED } from './find-table';
import { withoutDays } from './lasting';

const SHEETS_SEARCHED = 12;

/** A title's numbers do not last either, such as the day's peak or a version. That of a zone does. */
const lastingPart = (text: string) =>
  withoutDays(text)
    .replace(/(?<!(utc|gmt) ?[+-]\d*)\d+([.,]\d+)*/g, '#')
    .replace(/#[#\W]*/g, '#');

function describeSheet({ rows }: Sheet): { text: string; isNamed: boolean } | undefined {
  const reading = new Reading({});
  try {
    const { title, columns, valueColumn } = findSeriesTable(rows.slice(0, ROWS_SEARCHED), reading);
    const names = valueColumn === undefined ? columns : columns.slice(0, valueColumn - 1);
    const isNamed = [...title, ...names].some((text) => /\p{L}/u.test(text) && !/^Column \d+$/.test(text));
    return {
      text: JSON.stringify([reading.used.headerRow, title.map(lastingPart), columns.map(withoutDays)]),
      isNamed,
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What the files of one publisher share from day to day: their titles and column names, without the dates. */
export function layoutOf(sheets: Sheet[]): Layout | undefined {
  const visible = sheets.filter((sheet) => !sheet.hidden && sheet.rows.length > 0).slice(0, SHEETS_SEARCHED);
  const tables = visible.flatMap((sheet) => describeSheet(sheet) ?? []);
  if (tables.length === 0) return undefined;
  const whole = distinct(tables.map(({ text }) => text))
    .sort()
    .join('\n');
  return { key: createHash('sha256').update(whole).digest('hex'), isNamed: tables.some(({ isNamed }) => isNamed) };
}
