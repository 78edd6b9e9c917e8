import type { CellBlock } from '../ui/grid/grid';
import type { Sheet } from './sheet';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|toplam|totale|totaal|suma|somme|razem|итого|всего):?$/i;

/** A pasted list of named things, without the blank lines and totals of its spreadsheet: neither is one of them. */
export function withoutFillerRows<Draft>(
  sheet: Sheet<Draft>,
  block: CellBlock,
): { block: CellBlock; totals: string[] } {
  const [first] = sheet.columns;
  const isList = sheet.growth && first.text && !first.locked && block.column === 0;
  if (
    !isList ||
    !block.pasted ||
    block.isOwnCopy ||
    block.texts.length < 2 ||
    block.texts.every((row) => row.length < 2)
  )
    return { block, totals: [] };
  const isTotal = ([name]: string[]) => TOTAL.test(name.trim());
  const texts = block.texts.filter((row) => !isTotal(row) && row.some((text) => text.trim() !== ''));
  return { block: { ...block, texts }, totals: block.texts.filter(isTotal).map(([name]) => name.trim()) };
}
