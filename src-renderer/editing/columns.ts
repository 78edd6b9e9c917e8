import { SHOWN_DIGITS } from '../../src-main/model/declarations/measure';
import type { DraftNumber } from '../../src-main/model/case/draft';
import { widthFor } from '../ui/grid/grid';
import { readCell, type SheetColumn, writeCell } from './sheet';

/** The names of rows that are fixed. */
export function nameColumn<Draft>(label: string, names: string[]): SheetColumn<Draft> {
  return { label, text: true, width: widthFor(names, 90, 200), locked: () => true, read: (_, row) => names[row] };
}

/** A figure or a text that is worked out from other cells. */
export function shownColumn<Draft>(
  words: Pick<SheetColumn<Draft>, 'label' | 'unit' | 'hint' | 'width' | 'text' | 'placeholder'>,
  read: SheetColumn<Draft>['read'],
): SheetColumn<Draft> {
  return { ...words, locked: () => true, read };
}

const ANSWERS = new Map([
  ...['yes', 'y', '1', 'true', 'x'].map((word) => [word, true] as const),
  ...['no', 'n', '0', 'false'].map((word) => [word, false] as const),
]);

/** @param whenCleared What an emptied cell answers. */
export function yesNoColumn<Draft>(
  column: SheetColumn<Draft>,
  whenCleared: boolean,
  isYes: (draft: Draft, row: number) => boolean,
  set: (draft: Draft, row: number, isYes: boolean) => void,
): SheetColumn<Draft> {
  return {
    ...column,
    text: true,
    choices: ['Yes', 'No'],
    read: (draft, row) => (isYes(draft, row) ? 'Yes' : 'No'),
    write(draft, row, value) {
      const answer = value === '' ? whenCleared : ANSWERS.get(String(value).toLowerCase());
      if (answer !== undefined) set(draft, row, answer);
      return answer !== undefined;
    },
  };
}

/** More than are shown, so that a typed number reads back as itself. */
export const STORED_DIGITS = 14;

export function scaled<Value>(value: Value, factor: number, digits: number): Value | number {
  return typeof value === 'number' && factor !== 1 ? Number((value * factor).toPrecision(digits)) : value;
}

/** A column that shows and takes its numbers in a measure of this size. It is locked while that is not known. */
export function inMeasure<Draft extends object>(
  column: SheetColumn<Draft>,
  sizeAt: (draft: Draft, row: number) => number,
  whileUnknown: string,
): SheetColumn<Draft> {
  const isKnown = (draft: Draft, row: number) => sizeAt(draft, row) > 0 && sizeAt(draft, row) < Infinity;
  return {
    ...column,
    locked: (draft, row) => !isKnown(draft, row) || !!column.locked?.(draft, row),
    placeholder: (draft, row) => (isKnown(draft, row) ? column.placeholder?.(draft, row) : whileUnknown),
    read: (draft, row): DraftNumber =>
      isKnown(draft, row) ? scaled(readCell(draft, column, row), 1 / sizeAt(draft, row), SHOWN_DIGITS) : null,
    write(draft, row, value) {
      const size = sizeAt(draft, row);
      // A column that is pasted back must not move its values in their last digits.
      if (value === scaled(readCell(draft, column, row), 1 / size, SHOWN_DIGITS)) return true;
      return writeCell(draft, column, row, scaled(value, size, STORED_DIGITS));
    },
  };
}
