import { type DecimalMark, parseNumber } from '../../src-main/model/words/parse-number';
import type { CellBlock } from '../ui/grid/grid';
import { type Fit, judgeFit, type Reading, readingsOf } from '../ui/number-doubt';
import { readTyped } from '../ui/typed-number';
import { valuesBeside } from './neighbours';
import { withoutFillerRows } from './pasted-rows';
import { draftValue, sameJson } from './paths';
import { type DoubtfulCell, markOfBlock, readCell, type Sheet, writeBlock, writeCell } from './sheet';

function valuesOf<Draft extends object>(draft: Draft, sheet: Sheet<Draft>, column: number) {
  return Array.from({ length: sheet.rowCount(draft) }, (_, row) => readCell(draft, sheet.columns[column], row));
}

function fitOfColumn<Draft extends object>(
  draft: Draft,
  sheet: Sheet<Draft>,
  block: CellBlock,
  index: number,
  usualMark: DecimalMark,
): Fit | undefined {
  const column = sheet.columns[index];
  const texts = block.texts.map((row) => row[index - block.column] ?? '');
  const doubtful = texts.filter(readingsOf);
  if (column.text || doubtful.length === 0) return undefined;
  const standing = valuesOf(draft, sheet, index);
  // As when a cell is filled down, or a column is pasted back.
  const known = new Set(standing);
  if (doubtful.every((text) => known.has(parseNumber(text, usualMark) ?? NaN))) return 'fits';
  // A column with its own `read` may show another measure than its path holds.
  const likePath = column.read ? undefined : column.path?.(0, draft);
  return judgeFit(doubtful, usualMark, [
    () => texts.filter((text) => !readingsOf(text)).map((text) => readTyped(text, usualMark)),
    () => standing,
    () => (likePath ? valuesBeside((other) => draftValue(draft, other), likePath) : []),
  ]);
}

/** A block has one mark, so a column that fits it speaks for those of which nothing is known. */
function needsQuestion<Draft extends object>(draft: Draft, sheet: Sheet<Draft>, block: CellBlock, mark: DecimalMark) {
  if (block.isOwnCopy || markOfBlock(sheet, block)) return false;
  const fits = sheet.columns.map((_, index) =>
    index < block.column ? undefined : fitOfColumn(draft, sheet, block, index, mark),
  );
  return fits.includes('misfits') || (fits.includes('unknown') && !fits.includes('fits'));
}

/** The cells that hold a text such as `2.450`, column by column. Each is a fault until it is settled. */
export function cellsInDoubt<Draft extends object>(draft: Draft, sheet: Sheet<Draft>): DoubtfulCell[] {
  return sheet.columns.flatMap(({ text: isWords }, column) =>
    (isWords ? [] : valuesOf(draft, sheet, column)).flatMap((text, row) =>
      readingsOf(text) ? [{ row, column, text: String(text) }] : [],
    ),
  );
}

export function settleCells<Draft extends object>(
  draft: Draft,
  sheet: Sheet<Draft>,
  cells: DoubtfulCell[],
  reading: Reading,
): void {
  for (const { row, column, text } of cells)
    writeCell(draft, sheet.columns[column], row, readingsOf(text)?.[reading] ?? text);
}

/** False where cells are worked out from one another, as a curve's rates are, and a text would spoil them. */
function canKeepDoubts<Draft extends object>(draft: Draft, sheet: Sheet<Draft>, block: CellBlock, mark: DecimalMark) {
  const [direct, kept] = [structuredClone(draft), structuredClone(draft)];
  const { doubtful } = writeBlock(direct, sheet, block, mark);
  writeBlock(kept, sheet, block, mark, true);
  if (doubtful.some(({ row, column, text }) => readCell(kept, sheet.columns[column], row) !== text)) return false;
  for (const { row, column, text } of doubtful)
    writeCell(kept, sheet.columns[column], row, parseNumber(text, mark) ?? text);
  return sheet.columns.every((_, column) => sameJson(valuesOf(direct, sheet, column), valuesOf(kept, sheet, column)));
}

/**
 * Writes what was typed or pasted. Numbers that must be asked about stay in their cells as text. Where a sheet cannot
 * hold that, they are read with the usual mark for now, and come back as `provisional`.
 */
export function enterBlock<Draft extends object>(
  draft: Draft,
  sheet: Sheet<Draft>,
  entered: CellBlock,
  usualMark: DecimalMark,
): { refused: string[]; totals: string[]; provisional: DoubtfulCell[] } {
  const { block, totals } = withoutFillerRows(sheet, entered);
  const asks = needsQuestion(draft, sheet, block, usualMark);
  const keeps = asks && canKeepDoubts(draft, sheet, block, usualMark);
  const { refused, doubtful } = writeBlock(draft, sheet, block, usualMark, keeps);
  return { refused, totals, provisional: asks && !keeps ? doubtful : [] };
}
