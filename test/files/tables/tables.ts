import ExcelJS from 'exceljs';
import { DateTime } from 'luxon';
import { expect } from 'vitest';
import { readSeries } from '../../../src-main/files/tables/series';
import { readUnits } from '../../../src-main/files/tables/units';

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const two = (number) => String(number).padStart(2, '0');

/** Invented demand. No two periods are equal, so a shift or a swap shows. */
export const mw = (index) => 1200.5 + 7 * index;
export const demand = (count, from = 0) => range(count).map((index) => mw(from + index));
export const german = (value) => value.toLocaleString('de-DE');

export const lines = (...parts) => `${parts.flat(2).join('\n')}\n`;

/** One line a period, written from its start, its end, its value and its index. */
export function periods({ from = '2026-01-14', zone = 'UTC', minutes = 60, count = 24 }, write) {
  const first = DateTime.fromISO(from, { zone, locale: 'en-US' });
  return range(count).map((index) => {
    const start = first.plus({ minutes: index * minutes });
    return write(start, mw(index), start.plus({ minutes }), index);
  });
}

const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
export const series = (file, choices = {}, kind = 'demand', horizon = undefined) =>
  readSeries(bytesOf(file), kind, choices, horizon);
export const units = (file, choices = {}, plant = undefined) => readUnits(bytesOf(file), 'Plant.csv', choices, plant);

/** `sheets` maps a name to its rows, or to a function that fills the sheet. */
export async function workbook(sheets, properties = {}) {
  const book = new ExcelJS.Workbook();
  Object.assign(book.properties, properties);
  for (const [name, content] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    if (typeof content === 'function') content(sheet);
    else sheet.addRows(content);
  }
  return new Uint8Array(await book.xlsx.writeBuffer());
}

export const hourly = (write) => range(24).map((hour) => write(hour, mw(hour)));

export function expectDay(preview, start) {
  expect(preview.problem).toBeUndefined();
  expect(preview.series).toEqual({ periodMinutes: 60, start, values: demand(24) });
}
