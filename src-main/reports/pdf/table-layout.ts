import type { Content, TableCell } from 'pdfmake/interfaces';
import { countOf } from '../../model/words';
import { formatCell, sum, type Table } from '../table';
import { CELL, CELL_PADDING, note, ROW_HEIGHT, ruled, together, withRoomBelow } from './blocks';
import { INK, printable, type Page } from './typesetter';

/** Past this a table runs to some seventy pages that nobody reads on paper, and takes too long to set. */
export const MOST_CELLS = 60_000;
/** A table up to this share of a page is never split. */
export const SHORT_SHARE = 0.4;
/** Longer text wraps. */
const WIDEST_TEXT = 120;
/** A table of few columns is not stretched so far that the eye loses the row. */
const MOST_STRETCH = 45;
const BOLD = { ...CELL, bold: true };
const PADDING = 2 * CELL_PADDING.x;

interface MeasuredColumn {
  index: number;
  /** With its padding: what it needs, and what would keep its cells on one line. */
  least: number;
  wanted: number;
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
    const wanted = Math.max(least, cells, Math.min(page.widthOf(title, BOLD), WIDEST_TEXT));
    return { index, least: least + PADDING + 1, wanted: wanted + PADDING + 1 };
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

/** A table under its headings. A long one repeats its header on each page. */
export function layOutTable(page: Page, table: Table, headings: Content[]): Content[] {
  const { columns, rows, total } = table;
  const lead = [...headings, ...(table.note ? [note(table.note)] : [])];
  if (rows.length === 0 && !total) return [together(...lead)];
  if (rows.length * columns.length > MOST_CELLS) {
    const size = `${countOf(rows.length, 'row')} of ${countOf(columns.length, 'column')}`;
    return [together(...headings, note(`Too large to print: ${size}. The run's workbook (XLSX) has every value.`))];
  }
  const texts = [...rows, ...(total ? [total] : [])].map((row) =>
    row.map((cell, column) => printable(formatCell(cell, columns[column].format))),
  );
  const isShort = texts.length * ROW_HEIGHT < page.height * SHORT_SHARE;

  return splitAcross(page, measure(page, table, texts)).flatMap((part, partIndex) => {
    const line = (cells: string[], style: { bold?: boolean; fillColor?: string } = {}) =>
      part.map(({ index }): TableCell => ({
        text: cells[index],
        alignment: columns[index].format === 'text' ? 'left' : 'right',
        ...style,
      }));
    const body = [
      line(
        columns.map(({ title }) => printable(title)),
        { bold: true, fillColor: INK.wash },
      ),
      ...texts.map((cells, row) => line(cells, { bold: row === rows.length })),
    ];
    const grid: Content = {
      table: { widths: shareWidth(page, part), body, headerRows: 1, keepWithHeaderRows: 1, dontBreakRows: true },
      layout: ruled(total ? [body.length - 1] : []),
      fontSize: CELL.size,
      marginBottom: 6,
    };
    const top = partIndex === 0 ? lead : [];
    return isShort ? together(...top, grid) : [withRoomBelow(top), grid];
  });
}
