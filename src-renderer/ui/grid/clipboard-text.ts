import Papa from 'papaparse';
import { parseTypedNumber } from '../../../src-main/model/words/parse-number';

/** What exports and web pages leave in a text, and nobody can see or retype: NUL, a zero-width space, a byte-order mark. */
const UNSEEN = /[\0\u200b\ufeff]/g;

/** The cells of text copied from a spreadsheet. Excel ends it with a line break, which is no row. */
export function readClipboardText(text: string): string[][] {
  const lines = text.replace(UNSEEN, '').replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const quoted = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Excel leaves a cell such as `"North" GT` bare, and a reader of quotes would run on into the next cells.
  const rows = quoted.errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : quoted.data;
  // A name marked as text on its way out comes back as it was.
  return rows.map((cells) => cells.map((cell) => cell.replace(/^'(?=[=+\-@])/, '')));
}

/** Numbers in one line, as in an e-mail: `45.5, 47, 52` or `45,5; 47; 52`. They go down a column. */
export function readNumberList(text: string): string[][] | undefined {
  const line = text.trim();
  const items = line.split(line.includes(';') ? ';' : ', ').map((item) => item.trim());
  const isList = !/[\t\r\n]/.test(line) && items.every((item) => parseTypedNumber(item, '.') !== undefined);
  return isList && items.length > 1 ? items.map((item) => [item]) : undefined;
}

/** What a spreadsheet would run as a formula: a sign before anything but a number. */
const FORMULA = /^(?:[=@]|[+-](?![\d.,]+(?:e[+-]?\d+)?$))/i;

export function writeClipboardText(rows: string[][]): string {
  const asText = rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  return Papa.unparse(asText, { delimiter: '\t', newline: '\r\n' });
}
