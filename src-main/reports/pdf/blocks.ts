import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { formatCell, type Fact } from '../table';
import { INK, LINE_HEIGHT, printable, type Page } from './typesetter';

export const CELL = { size: 7.5 };
export const CELL_PADDING = { x: 4, y: 1.8 };
export const ROW_HEIGHT = CELL.size * LINE_HEIGHT + 2 * CELL_PADDING.y + 0.3;

export function heading(text: string): ContentText {
  return { text, fontSize: 12, bold: true, margin: [0, 14, 0, 3], outline: true };
}

export function subheading(text: string): ContentText {
  return { text: printable(text), fontSize: 9, bold: true, margin: [0, 8, 0, 3] };
}

export function note(text: string): ContentText {
  return { text: printable(text), fontSize: 7.5, color: INK.muted, margin: [0, 0, 0, 4] };
}

/** Hairlines between rows, and a firmer rule below the header and above each row in `ruledRows`. */
export function ruled(ruledRows: number[] = [], paddingX = CELL_PADDING.x): CustomTableLayout {
  const isFirm = (line: number, headerRows = 0) => line > 0 && (line === headerRows || ruledRows.includes(line));
  return {
    hLineWidth: (line, { table }) => {
      if (isFirm(line, table.headerRows)) return 0.6;
      return line > (table.headerRows ?? 0) ? 0.3 : 0;
    },
    hLineColor: (line, { table }) => (isFirm(line, table.headerRows) ? INK.rule : INK.hairline),
    vLineWidth: () => 0,
    paddingLeft: () => paddingX,
    paddingRight: () => paddingX,
    paddingTop: () => CELL_PADDING.y,
    paddingBottom: () => CELL_PADDING.y,
  };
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
  return { table: { widths, body }, layout: ruled(), fontSize: CELL.size };
}

/** Splits a list into runs of at most `most` items. */
export function chunks<Item>(items: Item[], most: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / most) }, (_, at) => items.slice(at * most, (at + 1) * most));
}

const ROOM_BELOW_HEADING = 70;

/** Moves headings to the next page unless the first rows of what follows fit below them. */
export function withRoomBelow(headings: Content[]): Content {
  const spacer: Content = {
    canvas: [
      { type: 'line', x1: 0, y1: ROOM_BELOW_HEADING, x2: 0, y2: ROOM_BELOW_HEADING, lineWidth: 0, strokeOpacity: 0 },
    ],
  };
  return { stack: [together(...headings, spacer)], marginBottom: -ROOM_BELOW_HEADING };
}
