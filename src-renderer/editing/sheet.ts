import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber } from '../../src-main/model/case/draft';
import { type DecimalMark, detectDecimalMark } from '../../src-main/model/words/parse-number';
import type { CellBlock, CellPlace, GridColumn } from '../ui/grid/grid';
import { readingsOf } from '../ui/number-doubt';
import { readTyped } from '../ui/typed-number';
import { pathsMeet, setDraftValue, draftValue } from './paths';

/** A column of a draft. Its cells are the values at its paths, unless it has a `read` and a `write` of its own. */
export interface SheetColumn<Draft> extends GridColumn {
  /** Where a cell's faults are reported, and which link leads to it. */
  path?: (row: number, draft: Draft) => CasePath | undefined;
  read?: (draft: Draft, row: number) => DraftNumber | undefined;
  /** A column of words is given its text, '' included. It answers false to refuse a value. */
  write?: (draft: Draft, row: number, value: DraftNumber) => boolean | void;
  /** Tried before `write` where one row alone is entered. It answers whether it took the value. */
  writeAlone?: (draft: Draft, row: number, value: DraftNumber) => boolean;
  locked?: (draft: Draft, row: number) => boolean;
  placeholder?: (draft: Draft, row: number) => string | undefined;
  suffix?: (draft: Draft, row: number) => string | undefined;
  swatch?: (draft: Draft, row: number) => string | undefined;
  /** Those of its choices that a row is offered. */
  choicesAt?: (row: number) => string[];
}

export interface Sheet<Draft> {
  columns: SheetColumn<Draft>[];
  rowCount: (draft: Draft) => number;
  isShaded?: (row: number) => boolean;
  /** Rows can be added, by typing in the blank row at the end or by pasting past it. */
  growth?: { addRows: (draft: Draft, count: number) => void; mostRows: number; prompt?: string };
  /** Lists that have no cell of their own while they are empty: a link to one leads to the first row's `column`. */
  lists?: { path: CasePath; column: number }[];
  /** Whether a pasted block is a table with headings or times of its own, which the importer should read. */
  isForeignTable?: (block: CellBlock) => boolean;
  /** For rows that are fixed: their names. A pasted row that begins with a name goes to that row, or to none. */
  rowNames?: string[];
  /** Puts the rows in the order of a block that is about to be written over them. */
  arrange?: (draft: Draft, block: CellBlock) => void;
  removeRows?: (draft: Draft, first: number, count: number) => void;
}

/** Makes an `addRows` of the way to add one. */
export function eachRow<Draft>(addRow: (draft: Draft) => void) {
  return (draft: Draft, count: number): void => {
    for (let added = 0; added < count; added++) addRow(draft);
  };
}

export function asCellValue(value: unknown): DraftNumber {
  return typeof value === 'number' || typeof value === 'string' ? value : null;
}

export function readCell<Draft extends object>(draft: Draft, column: SheetColumn<Draft>, row: number): DraftNumber {
  if (column.read) return column.read(draft, row) ?? null;
  const path = column.path?.(row, draft);
  return path ? asCellValue(draftValue(draft, path)) : null;
}

export function writeCell<Draft extends object>(
  draft: Draft,
  column: SheetColumn<Draft>,
  row: number,
  value: DraftNumber,
) {
  if (column.locked?.(draft, row)) return value === readCell(draft, column, row);
  if (column.write) return column.write(draft, row, value) !== false;
  const path = column.path?.(row, draft);
  if (path) setDraftValue(draft, path, value);
  return path !== undefined;
}

export const isNoNumber = (text = '') => typeof readTyped(text) === 'string';

function matchChoice(text: string, choices: readonly string[] = []): string {
  if (choices.includes(text)) return text;
  return choices.find((choice) => choice.toLowerCase() === text.trim().toLowerCase()) ?? text.trim();
}

export interface WriteReport {
  /** The texts that found no cell, or one that would not take them. */
  refused: string[];
  /** The cells that were given a number such as `1,500`, where nothing in the block told which mark it uses. */
  doubtful: DoubtfulCell[];
}

export interface DoubtfulCell extends CellPlace {
  text: string;
}

/** The mark that a block's own numbers show it to have. */
export function markOfBlock<Draft>(sheet: Sheet<Draft>, block: CellBlock): DecimalMark | undefined {
  const columns = sheet.columns.slice(block.column);
  const numbers = block.texts.flatMap((texts) => texts.filter((_, index) => columns[index] && !columns[index].text));
  return detectDecimalMark(numbers).mark;
}

/** Writes texts into a draft. One decimal mark serves the whole block; with `keepsDoubts`, `1,500` stays a text. */
export function writeBlock<Draft extends object>(
  draft: Draft,
  sheet: Sheet<Draft>,
  block: CellBlock,
  usualMark: DecimalMark,
  keepsDoubts = false,
): WriteReport {
  const columns = sheet.columns.slice(block.column);
  const ownMark = markOfBlock(sheet, block);
  const lastFilled = block.row + block.texts.findLastIndex((texts) => texts.some((text) => text.trim() !== ''));
  if (sheet.growth && lastFilled >= block.row) {
    const lacking = Math.min(lastFilled + 1, sheet.growth.mostRows) - sheet.rowCount(draft);
    if (lacking > 0) sheet.growth.addRows(draft, lacking);
  }

  sheet.arrange?.(draft, block);

  const rowCount = sheet.rowCount(draft);
  const isAlone = block.texts.length === 1;
  const refused: string[] = [];
  const doubtful: DoubtfulCell[] = [];
  for (const [offset, texts] of block.texts.entries()) {
    const name = block.column === 0 ? texts[0].trim() : '';
    const row = sheet.rowNames && name ? sheet.rowNames.indexOf(name) : block.row + offset;
    for (const [index, text] of texts.entries()) {
      const column = columns.at(index);
      const isDoubtful = !column?.text && !ownMark && readingsOf(text) !== undefined;
      const number = isDoubtful && keepsDoubts ? text.trim() : (readTyped(text, ownMark ?? usualMark) ?? null);
      const value = column?.text ? matchChoice(text, column.choices) : number;
      const hasCell = column && row >= 0 && row < rowCount;
      const taken =
        hasCell && ((isAlone && column.writeAlone?.(draft, row, value)) || writeCell(draft, column, row, value));
      if (!taken && text.trim() !== '') refused.push(text);
      if (taken && isDoubtful) doubtful.push({ row, column: block.column + index, text: text.trim() });
    }
  }
  return { refused, doubtful };
}

/** The first cell that a path leads to. */
export function findCell<Draft>(draft: Draft, sheet: Sheet<Draft>, sought: CasePath): CellPlace | undefined {
  for (let row = 0, rows = sheet.rowCount(draft); row < rows; row++) {
    const column = sheet.columns.findIndex((column) => {
      const path = column.path?.(row, draft);
      return path !== undefined && pathsMeet(path, sought);
    });
    if (column >= 0) return { row, column };
  }
  const list = sheet.lists?.find(({ path }) => sought.length <= path.length + 1 && pathsMeet(path, sought));
  return list && { row: 0, column: list.column };
}

/**
 * For a table pasted back in another order: moves each named item to the row that has its name. Otherwise the paste
 * would rename them all, and give one unit's curves and outages to another.
 */
export function arrangeByName(items: { name: string }[], { row, column, texts }: CellBlock): void {
  if (column > 0) return;
  const covered = items.slice(row, row + texts.length);
  const unclaimed = new Set(covered);
  const byName = new Map(covered.map((item) => [item.name, item]));
  const claimed = covered.map((_, offset) => {
    const item = byName.get(texts[offset][0].trim());
    return item && unclaimed.delete(item) ? item : undefined;
  });
  const rest = [...unclaimed].reverse();
  claimed.forEach((item, offset) => (items[row + offset] = item ?? rest.pop() ?? items[row + offset]));
}
