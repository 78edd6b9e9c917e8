import { InputError } from '../../../model/basics/input-error';
import { SERIAL_OF_1970, serialToText, timeFormatOf, type TimeFormat } from './excel-dates';
import type { Cell, Row, Sheet } from './sheet';
import { shownMeasureOf, withShownMeasure, type ShownMeasure } from './shown-measure';
import { requireWithin } from './size-limits';
import { damagedWorkbook, unpackXml, walkXml } from './xml-archive';

// Only the cells are walked. Loading a whole workbook with exceljs takes memory that no limit on its size can bound:
// one merged or validated range of a few bytes is expanded cell by cell.

type Part = Uint8Array[] | undefined;
const MOST_SHEETS = 1_000;

interface Book {
  strings: string[];
  formats: (TimeFormat | 'percent' | ShownMeasure | undefined)[];
  serialOf1970: number;
  /** Counted over all sheets. */
  cells: number;
  rows: number;
}

/** A workbook writes a character that XML cannot hold as `_x000D_`, and some programs write any so. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    /^000d$/i.test(code) ? '' : String.fromCharCode(parseInt(code, 16)),
  );

/** A quoted or escaped % is only a label, and leaves the number as it is. */
function showsPercent(id: string, code?: string): boolean {
  return code === undefined ? id === '9' || id === '10' : code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '').includes('%');
}

function readStrings(part: Part): string[] {
  const strings: string[] = [];
  let runs: string[] = [];
  walkXml(part, {
    close(tag, text) {
      if (tag === 't') requireWithin('columns', runs.push(text));
      // A phonetic guide ends with its own text, which is no part of the cell's.
      if (tag === 'rPh') runs.pop();
      if (tag !== 'si') return;
      requireWithin('cells', strings.push(unescaped(runs.join('')).trim()));
      runs = [];
    },
  });
  return strings;
}

function readFormats(part: Part): Book['formats'] {
  const codes = new Map<string, string | undefined>();
  const formats: Book['formats'] = [];
  let inCellStyles = false;
  walkXml(part, {
    open(tag, { numFmtId = '0', formatCode }) {
      if (tag === 'numFmt') requireWithin('rows', codes.set(numFmtId, formatCode).size);
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag !== 'xf' || !inCellStyles) return;
      const code = codes.get(numFmtId);
      const format = showsPercent(numFmtId, code) ? 'percent' : (timeFormatOf(numFmtId, code) ?? shownMeasureOf(code));
      requireWithin('rows', formats.push(format));
    },
    close: (tag) => void (inCellStyles &&= tag !== 'cellXfs'),
  });
  return formats;
}

function columnOf(reference: string): number {
  return [...reference.replace(/\d+$/, '')].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellOf(text: string, { t: type = 'n', s: style = '0' }: Record<string, string | undefined>, book: Book): Cell {
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const value = Number(text);
  if (type !== 'n' || !Number.isFinite(value)) return unescaped(text).trim();
  const format = book.formats[Number(style)];
  if (format === 'percent') return `${Number((value * 100).toPrecision(14))}%`;
  if (typeof format === 'object') return withShownMeasure(value, format);
  return format ? serialToText(value, format, book.serialOf1970) : value;
}

function readRows(part: Part, book: Book): Row[] {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let column = -1;
  let attributes: Record<string, string | undefined> = {};
  let content = '';
  let hasUnsavedFormula = false;
  let inPhoneticGuide = false;
  const put = (cell: Cell) => {
    if (cell === '') return;
    if (!(column >= row.cells.length)) throw damagedWorkbook();
    requireWithin('columns', column + 1);
    requireWithin('cells', (book.cells += column + 1 - row.cells.length));
    while (row.cells.length < column) row.cells.push('');
    row.cells.push(cell);
  };
  walkXml(part, {
    open(tag, opened) {
      if (tag === 'row') [row, column] = [{ line: Number(opened.r) || row.line + 1, cells: [] }, -1];
      if (tag === 'rPh') inPhoneticGuide = true;
      if (tag !== 'c') return;
      [attributes, content, hasUnsavedFormula] = [opened, '', false];
      column = opened.r ? columnOf(opened.r) : column + 1;
    },
    close(tag, text) {
      if (tag === 'f') hasUnsavedFormula = attributes.t !== 'str';
      if (tag === 'rPh') inPhoneticGuide = false;
      if (tag === 'v' || (tag === 't' && !inPhoneticGuide)) content += text;
      if (tag === 'c' && content.trim()) put(cellOf(content.trim(), attributes, book));
      else if (tag === 'c' && hasUnsavedFormula) put('#formula with no saved result');
      if (tag === 'row' && row.cells.length > 0) {
        requireWithin('rows', ++book.rows);
        rows.push({ line: row.line, cells: row.cells.slice() });
      }
    },
  });
  return rows;
}

/** The sheets of an XLSX workbook. A formula gives the result that was saved with it. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const parts = unpackXml(bytes);
  if (!parts.has('xl/workbook.xml')) {
    throw new InputError('The file is an archive but no XLSX workbook. Unpack it, or save the table as XLSX or CSV.');
  }
  const targets = new Map<string | undefined, string>();
  walkXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_, { Id, Target = '' }) {
      requireWithin('rows', targets.set(Id, `xl/${Target.toLowerCase().replace(/^\/?xl\//, '')}`).size);
    },
  });
  const book: Book = {
    strings: readStrings(parts.get('xl/sharedstrings.xml')),
    formats: readFormats(parts.get('xl/styles.xml')),
    serialOf1970: SERIAL_OF_1970.from1900,
    cells: 0,
    rows: 0,
  };
  const sheets: Sheet[] = [];
  walkXml(parts.get('xl/workbook.xml'), {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? ''))
        book.serialOf1970 = SERIAL_OF_1970.from1904;
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      // A module of old macros is listed among the sheets, but has no part and no cells.
      if (id === '') return;
      const path = targets.get(id) ?? '';
      if (!parts.has(path) || sheets.length >= MOST_SHEETS) throw damagedWorkbook();
      const { name = '', state = 'visible' } = attributes;
      sheets.push({
        name: unescaped(name),
        hidden: state !== 'visible',
        rows: readRows(parts.get(path), book),
        used: {},
      });
      parts.delete(path);
    },
  });
  return sheets;
}
