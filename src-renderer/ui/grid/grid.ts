export const ROW_HEIGHT = 26;
export const HEADER_HEIGHT = 40;

export interface GridColumn {
  label: string;
  unit?: string;
  /** Shown on pointing at the heading. */
  hint?: string;
  /** The least width in pixels; columns share what room is left. */
  width?: number;
  /** Words, not numbers. */
  text?: boolean;
  choices?: readonly string[];
}

export interface GridCell {
  text: string;
  /** What an empty cell means, as in "no limit". */
  placeholder?: string;
  fault?: string;
  readonly?: boolean;
  /** Its unit, where that differs from row to row. */
  suffix?: string;
  /** A colour chip before the text. */
  swatch?: string;
  /** Where it is offered fewer than its column has. */
  choices?: readonly string[];
}

export interface CellPlace {
  row: number;
  column: number;
}

/** A block of cells; both ends are included. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Texts to write, row by row, from a top left corner. */
export interface CellBlock extends CellPlace {
  texts: string[][];
  /** The clipboard's text, where they came from there. */
  pasted?: string;
  /** Copied from one of Stoker's grids, so that its numbers have the usual mark. */
  isOwnCopy?: boolean;
}

export function rangeBetween(one: CellPlace, other: CellPlace): CellRange {
  return {
    top: Math.min(one.row, other.row),
    bottom: Math.max(one.row, other.row),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  };
}

export function mapRange(range: CellRange, textAt: (row: number, column: number) => string): string[][] {
  return Array.from({ length: range.bottom - range.top + 1 }, (_, row) =>
    Array.from({ length: range.right - range.left + 1 }, (_, column) => textAt(range.top + row, range.left + column)),
  );
}

/** About the width in pixels that the longest of these texts needs in a cell, within bounds. */
export function widthFor(texts: string[], least: number, most: number): number {
  const longest = texts.reduce((length, text) => Math.max(length, text.length), 0);
  return Math.min(Math.max(least, 14 + 7.5 * longest), most);
}
