import type { DecimalMark } from './parse-number';

let source: () => DecimalMark = () => '.';

/** The mark with which this thread puts numbers into words. The solver and the command line never leave the point. */
export const shownMark = (): DecimalMark => source();

/** It is asked at each use, so that a screen which shows a number follows the setting. */
export function takeShownMarkFrom(mark: () => DecimalMark): void {
  source = mark;
}

/** The digits of one number, given with a decimal point, as they are shown: `1,234.5` or `1.234,5`. */
export function inShownMark(digits: string): string {
  return shownMark() === '.' ? digits : digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
}

const QUOTE_OR_DIGITS = /"(?:[^"\\]|\\.)*"|(?<![\p{L}\d_./\\])\d+(?:[.,]\d+)+/gu;
const POINT_NUMBER = /^(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?$/;

/** A sentence that was written with the point. Quotations, the given names, dates and versions stay as they are. */
export function sentenceInShownMark(sentence: string, names: string[]): string {
  const isInName = (digits: string, at: number) =>
    names.some((name) => {
      for (let offset = name.indexOf(digits); offset >= 0; offset = name.indexOf(digits, offset + 1)) {
        // A sentence may change the case of a name's first letter.
        const there = sentence.slice(Math.max(at - offset, 0), at - offset + name.length);
        if (there.toLowerCase() === name.toLowerCase()) return true;
      }
      return false;
    });
  return sentence.replace(QUOTE_OR_DIGITS, (text, at: number) =>
    POINT_NUMBER.test(text) && !isInName(text, at) ? inShownMark(text) : text,
  );
}
