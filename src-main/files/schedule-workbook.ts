import Papa from 'papaparse';
import { InputError } from '../model/basics/input-error';
import type { Case } from '../model/case';
import type { Plan } from '../model/plan';
import { SCHEDULE_SHEET } from './schedule-columns';
import { parseScheduleCsv } from './schedule-csv';
import { readWorkbook } from './tables/sheets/workbook';

/** The plan on the Schedule sheet of an exported workbook, or on a workbook's only sheet. Throws InputError. */
export function parseScheduleWorkbook(bytes: Uint8Array, fileName: string, validCase: Case): Plan {
  return parseScheduleCsv(new TextEncoder().encode(sheetAsCsv(bytes, fileName)), fileName, validCase);
}

/** Each row keeps its number, so that a fault names the row that Excel shows. */
function sheetAsCsv(bytes: Uint8Array, fileName: string): string {
  try {
    const sheets = readWorkbook(bytes);
    const sheet = sheets.length === 1 ? sheets[0] : sheets.find(({ name }) => name === SCHEDULE_SHEET);
    if (!sheet) throw new InputError(`It has no sheet named "${SCHEDULE_SHEET}".`);
    const lines = sheet.rows.map(({ line, cells }, at) => {
      const emptyAbove = line - (sheet.rows[at - 1]?.line ?? 0) - 1;
      return `${'\n'.repeat(Math.max(emptyAbove, 0))}${Papa.unparse([Array.from(cells, (cell) => cell ?? '')])}\n`;
    });
    return `\uFEFF${lines.join('')}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${fileName} cannot be read as a schedule. ${error.message}`);
  }
}
