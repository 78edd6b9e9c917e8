import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { getDocumentProxy } from 'unpdf';

/** Each page with its size, its pieces of text, and those joined into lines from the top down. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const pieces = (await page.getTextContent()).items
      .filter(({ str }) => str.trim() !== '')
      .map(({ str, width, transform }) => ({ text: str, x: transform[4], y: transform[5], width }));
    const byHeight = new Map();
    for (const piece of pieces)
      byHeight.set(Math.round(piece.y), [...(byHeight.get(Math.round(piece.y)) ?? []), piece]);
    const lines = [...byHeight]
      .sort(([a], [b]) => b - a)
      .map(([, line]) =>
        line
          .sort((a, b) => a.x - b.x)
          .map(({ text }) => text.trim())
          .join(' '),
      );
    pages.push({ width: page.view[2], height: page.view[3], pieces, lines, text: lines.join('\n') });
  }
  return { pdf, pages, text: pages.map(({ text }) => text).join('\n') };
}

/** The workbook, and each sheet's values as rows. */
export async function readXlsx(bytes) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
  const rowsOf = (sheet) => Array.from(sheet.getSheetValues().slice(1), (row) => Array.from(row ?? []).slice(1));
  return { workbook, sheets: Object.fromEntries(workbook.worksheets.map((sheet) => [sheet.name, rowsOf(sheet)])) };
}

/** The rows of a sheet from a table's title to the next empty row. */
export function tableOf(rows, title) {
  const at = rows.findIndex(([first]) => first === title);
  if (at < 0) throw new Error(`No table is called ${title}.`);
  const rest = rows.slice(at + 1);
  const end = rest.findIndex((row) => row.length === 0);
  return rest.slice(0, end < 0 ? undefined : end).filter((row) => row.length > 1);
}

export function readCsv(bytes, delimiter = ',') {
  return Papa.parse(new TextDecoder().decode(bytes), { delimiter, skipEmptyLines: true }).data;
}

/** As the reports print a number. */
export const printed = (value, decimals) =>
  Number(value.toFixed(decimals)).toLocaleString('en-GB', { minimumFractionDigits: decimals });
