import Papa from 'papaparse';
import type { CsvDialect } from '../model/options/export-options';
import type { Cell, Format, Table } from './table';

const MARKS = { comma: { separator: ',', decimal: '.' }, semicolon: { separator: ';', decimal: ',' } };

/** A hundredth of the checker's tolerance on a unit, and no more digits than Excel keeps when it saves again. */
const DECIMALS = 6;
const GAP_DECIMALS = 9;

/** What a spreadsheet would run as a formula. An apostrophe before it keeps it text. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function writeCell(cell: Cell, format: Format, decimalMark: string): string {
  if (typeof cell !== 'number') return cell && FORMULA.test(cell) ? `'${cell}` : (cell ?? '');
  const digits = cell.toFixed(format === 'gap' ? GAP_DECIMALS : DECIMALS).replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');
  return digits === '-0' ? '0' : digits.replace('.', decimalMark);
}

/** UTF-8 with a byte-order mark, without which Excel reads it in the computer's code page. */
export function writeCsv({ columns, rows }: Table, dialect: CsvDialect): Uint8Array {
  const { separator, decimal } = MARKS[dialect];
  const lines = [
    columns.map(({ title }) => writeCell(title, 'text', decimal)),
    ...rows.map((row) => row.map((cell, column) => writeCell(cell, columns[column].format, decimal))),
  ];
  const text = Papa.unparse(lines, {
    delimiter: separator,
    newline: '\r\n',
    quotes: (cell: string) => /[;\t]/.test(cell),
  });
  return new TextEncoder().encode(`\uFEFF${text}\r\n`);
}
