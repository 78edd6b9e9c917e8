import type { Content, TableCell } from 'pdfmake/interfaces';
import { sum } from '../../model/basics/sum';
import { countOf } from '../../model/words';
import { shownMark } from '../../model/words/shown-mark';
import { formatCell, type Table } from '../table';
import { CELL, CELL_PADDING, note, ruledGrid, subheading, together } from './blocks';
import { INK, printable, type Page } from './typesetter';

/** Past this a table runs to dozens of pages that nobody reads on paper. */
const MOST_CELLS = 20_000;
/** Longer text wraps where room is short, and beyond this share of the page in any case. */
const WIDEST_TEXT = 120;
const WIDEST_SHARE = 0.55;
/** A table of few columns is not stretched so far that the eye loses the row. */
const MOST_STRETCH = 45;
const MOST_ROWS_UNFOLDED = 50;
const BOLD = { ...CELL, bold: true };
const PADDING = 2 * CELL_PADDING.x;
/** Sets text apart from a number on its left. */
const INDENT = 12;

interface MeasuredColumn {
  index: number;
  indent: number;
  /** With its padding: what it needs, and what would keep its cells on one line. */
  least: number;
  wanted: number;
}

/** Inputs take as many decimals as the longest in their column, so that the digits line up. */
function cellTexts({ columns, rows, total }: Table): string[][] {
  const texts = [...rows, ...(total ? [total] : [])].map((row) =>
    row.map((cell, column) => printable(formatCell(cell, columns[column].format))),
  );
  const mark = shownMark();
  const fraction = new RegExp(`[${mark}](\\d+)$`);
  const decimalsOf = (text: string) => fraction.exec(text)?.[1].length ?? 0;
  columns.forEach(({ format }, column) => {
    const decimals = texts.reduce((most, row) => Math.max(most, decimalsOf(row[column])), 0);
    if (format !== 'given' || decimals === 0) return;
    for (const row of texts.filter((each) => /^[-\d,.]+$/.test(each[column]))) {
      const own = decimalsOf(row[column]);
      row[column] += (own === 0 ? mark : '') + '0'.repeat(decimals - own);
    }
  });
  return texts;
}

function measure(page: Page, { columns, total }: Table, texts: string[][]): MeasuredColumn[] {
  return columns.map(({ title, format }, index) => {
    const typeOf = (row: number) => (total && row === texts.length - 1 ? BOLD : CELL);
    const cells = texts.reduce((most, row, at) => Math.max(most, page.widthOf(row[index], typeOf(at))), 0);
    const word = Math.max(
      ...printable(title)
        .split(' ')
        .map((part) => page.widthOf(part, BOLD)),
    );
    const least = Math.max(format === 'text' ? Math.min(cells, WIDEST_TEXT) : cells, Math.min(word, WIDEST_TEXT));
    const wanted = Math.max(
      least,
      Math.min(cells, page.width * WIDEST_SHARE),
      Math.min(page.widthOf(title, BOLD), WIDEST_TEXT),
    );
    const indent = format === 'text' && index > 0 && columns[index - 1].format !== 'text' ? INDENT : 0;
    const extra = indent + PADDING + 1;
    return { index, indent, least: least + extra, wanted: wanted + extra };
  });
}

/** Columns that do not fit go on in a further table, which repeats the first column. */
function splitAcross(page: Page, [first, ...others]: MeasuredColumn[]): MeasuredColumn[][] {
  const parts = [[first]];
  for (const column of others) {
    const part = parts[parts.length - 1];
    if (sum(part.map(({ least }) => least)) + column.least <= page.width) part.push(column);
    else parts.push([first, column]);
  }
  return parts;
}

function shareWidth(page: Page, columns: MeasuredColumn[]): number[] {
  const spare = page.width - sum(columns.map(({ least }) => least));
  const wished = sum(columns.map(({ least, wanted }) => wanted - least));
  const granted = Math.min(spare / (wished || 1), 1);
  const left = spare - wished * granted;
  const stretch = columns.length > 4 ? left / columns.length : Math.min(left / columns.length, MOST_STRETCH);
  return columns.map(({ least, wanted }) => least + (wanted - least) * granted + stretch - PADDING);
}

/** A long table that is narrow enough, with its second half beside its first. */
export function folded(page: Page, table: Table): Table {
  const { columns, rows, total } = table;
  if (total || rows.length <= MOST_ROWS_UNFOLDED || rows.length * columns.length > MOST_CELLS) return table;
  const width = sum(measure(page, table, cellTexts(table)).map(({ least }) => least));
  if (2 * width + INDENT > page.width) return table;
  const half = Math.ceil(rows.length / 2);
  const paired = rows.slice(0, half).map((row, at) => [...row, ...(rows[half + at] ?? columns.map(() => null))]);
  return { ...table, columns: [...columns, ...columns], rows: paired };
}

/** A table under its headings and its note. */
export function layOutTable(page: Page, table: Table, headings: Content[]): Content[] {
  const { columns, rows, total } = table;
  const lead = [...headings, ...(table.note ? [note(table.note)] : [])];
  if (rows.length === 0 && !total) return [together(...lead)];
  if (rows.length * columns.length > MOST_CELLS) {
    const size = `${countOf(rows.length, 'row')} of ${countOf(columns.length, 'column')}`;
    return [together(...headings, note(`Too large to print: ${size}. See them in Stoker, or in a workbook (XLSX).`))];
  }
  const texts = cellTexts(table);

  return splitAcross(page, measure(page, table, texts)).map((part, partIndex) => {
    const widths = shareWidth(page, part);
    const line = (cells: string[], style: { bold: boolean; fillColor?: string }) =>
      part.map(({ index, indent }): TableCell => {
        const alignment = columns[index].format === 'text' ? 'left' : 'right';
        return { text: cells[index], alignment, ...style, ...(indent > 0 && { marginLeft: indent }) };
      });
    // A title that must wrap does so before its unit, not within it.
    const titles = columns.map(({ title }, index) => {
      const width = widths[part.findIndex((column) => column.index === index)];
      return page.widthOf(title, BOLD) > width ? printable(title).replace(/ (\([^(]*\))$/, '\n$1') : printable(title);
    });
    return ruledGrid(page, {
      caption: partIndex === 0 ? lead : [subheading(`${table.title}, further columns`)],
      header: [line(titles, { bold: true, fillColor: INK.wash })],
      rows: texts.map((cells, row) => line(cells, { bold: row === rows.length })),
      footRows: total ? 1 : 0,
      widths,
    });
  });
}
