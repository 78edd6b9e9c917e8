import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { formatCell, type Fact } from '../table';
import { INK, LINE_HEIGHT, printable, type Page } from './typesetter';

export const CELL = { size: 7.5 };
export const CELL_PADDING = { x: 4, y: 1.2 };
const ROW_HEIGHT = CELL.size * LINE_HEIGHT + 2 * CELL_PADDING.y + 0.3;
/** A table up to this share of a page is never split. */
const SHORT_SHARE = 0.42;
/** Below a header at the foot of a page. */
const FEWEST_ROWS = 3;

export function heading(text: string): ContentText {
  return { text, fontSize: 12, bold: true, margin: [0, 14, 0, 3] };
}

export function subheading(text: string): ContentText {
  return { text: printable(text), fontSize: 9, bold: true, margin: [0, 8, 0, 3] };
}

export function note(text: string): ContentText {
  return { text: printable(text), fontSize: 7.5, color: INK.muted, margin: [0, 0, 0, 4] };
}

function ruled(isFirm: (line: number) => boolean, firstLine: number, paddingX: number): CustomTableLayout {
  return {
    hLineWidth: (line) => (line < firstLine ? 0 : isFirm(line) ? 0.6 : 0.3),
    hLineColor: (line) => (isFirm(line) ? INK.rule : INK.hairline),
    vLineWidth: () => 0,
    paddingLeft: () => paddingX,
    paddingRight: () => paddingX,
    paddingTop: () => CELL_PADDING.y,
    paddingBottom: () => CELL_PADDING.y,
  };
}

export interface Grid {
  /** Above the header, and repeated with it, so that a page which begins within a table still names it. */
  caption: Content[];
  header: TableCell[][];
  rows: TableCell[][];
  /** So many of the last rows stand below a firmer rule. */
  footRows: number;
  /** Without their padding. */
  widths: number[];
  fontSize?: number;
  paddingX?: number;
}

/** A short table stays on one page; a long one breaks between rows. */
export function ruledGrid(page: Page, grid: Grid): Content {
  const { caption, header, rows, footRows, widths, fontSize = CELL.size, paddingX = CELL_PADDING.x } = grid;
  const captionCell: TableCell = {
    stack: caption,
    colSpan: widths.length,
    margin: [-paddingX, 0, -paddingX, -CELL_PADDING.y],
  };
  const body = [[captionCell, ...widths.slice(1).map(() => '')], ...header, ...rows];
  const headerRows = 1 + header.length;
  const isFirm = (line: number) => line === headerRows || (footRows > 0 && line === body.length - footRows);
  return {
    table: { widths, body, headerRows, keepWithHeaderRows: Math.min(rows.length, FEWEST_ROWS), dontBreakRows: true },
    layout: ruled(isFirm, headerRows, paddingX),
    unbreakable: rows.length * ROW_HEIGHT < page.height * SHORT_SHARE,
    fontSize,
    marginBottom: 3,
  };
}

export function continued(title: string): ContentText {
  return { ...note(`${title}, continued`), margin: [0, 4, 0, 3] };
}

/** Keeps what is short in one piece, and a heading with what follows it. */
export function together(...parts: Content[]): Content {
  return { stack: parts, unbreakable: true };
}

export function factList(page: Page, facts: Fact[]): Content {
  const body = facts.map(({ label, value, format }): TableCell[] => [
    { text: printable(label), color: INK.muted },
    printable(formatCell(value, format)),
  ]);
  const widths = [130, page.width - 130 - 4 * CELL_PADDING.x];
  return { table: { widths, body }, layout: ruled(() => false, 1, CELL_PADDING.x), fontSize: CELL.size };
}

/** Splits a list into runs of at most `most` items. */
export function chunks<Item>(items: Item[], most: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / most) }, (_, at) => items.slice(at * most, (at + 1) * most));
}
