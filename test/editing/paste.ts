import { enterBlock } from '../../src-renderer/editing/sheet-doubts';
import { readClipboardText } from '../../src-renderer/ui/grid/clipboard-text';

/** Pastes text into a sheet, at a row and the column with this label. */
export function paste(draft, sheet, row, label, text, usualMark = '.') {
  const column = sheet.columns.findIndex((column) => column.label === label);
  if (column < 0) throw new Error(`There is no column "${label}".`);
  const texts = text === '' ? [['']] : readClipboardText(text);
  return enterBlock(draft, sheet, { row, column, texts, pasted: text }, usualMark);
}
