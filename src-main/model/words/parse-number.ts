export type DecimalMark = '.' | ',';

/** A whole part with no marks, with groups of three, or with India's groups of two before the last three. */
const wholePart = (mark: string) =>
  `\\d*|[1-9]\\d{0,2}(?:[${mark}]\\d{3})+|[1-9]\\d{0,2}(?:[ '’]\\d{3})+|[1-9]\\d?(?:,\\d{2})+[${mark}]\\d{3}`;

const DIGITS: Record<DecimalMark, RegExp> = {
  '.': new RegExp(`^(${wholePart(',')})(?:\\.(\\d*))?(e[+-]?\\d+)?$`, 'i'),
  ',': new RegExp(`^(${wholePart('.')})(?:,(\\d*))?(e[+-]?\\d+)?$`, 'i'),
};
const LONGEST_NUMBER = 64;

/**
 * The number in a text such as `1,234.5`, `1.234,5`, `1 234,5`, `−3`, `(3)` or `1e3`.
 * Undefined for anything else: an empty text is never zero, and `1,5` is never fifteen.
 */
export function parseNumber(text: string, decimalMark: DecimalMark): number | undefined {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_NUMBER) return undefined;
  const plain = trimmed.replace(/\s/g, ' ').replace(/[−–]/g, '-');
  const negative = /^-(.+)$|^\((.+)\)$|^(.+)-$/.exec(plain);
  const unsigned = negative ? (negative[1] ?? negative[2] ?? negative[3]).trim() : plain.replace(/^\+/, '');
  const match = DIGITS[decimalMark].exec(unsigned);
  if (!match) return undefined;
  const [, whole, fraction = '', exponent = ''] = match;
  if (!whole && !fraction) return undefined;
  const size = Number(`0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  if (!Number.isFinite(size)) return undefined;
  return negative && size !== 0 ? -size : size;
}

export interface DecimalMarkEvidence {
  /** The mark that most of the telling texts need. Absent where none tells, or as many need one as the other. */
  mark?: DecimalMark;
  /** Where there is no mark: the first text whose value depends on it, such as `1.234`. Absent: either will do. */
  doubtful?: string;
}

/** What a group of texts, such as a pasted block or a column, says about its decimal mark. */
export function detectDecimalMark(texts: Iterable<string>): DecimalMarkEvidence {
  let votesForPoint = 0;
  let doubtful: string | undefined;
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const withPoint = parseNumber(text, '.');
    const withComma = parseNumber(text, ',');
    if (withPoint === withComma) continue;
    doubtful ??= text.trim();
    if (withComma === undefined) votesForPoint++;
    if (withPoint === undefined) votesForPoint--;
  }
  if (votesForPoint === 0) return doubtful === undefined ? {} : { doubtful };
  return { mark: votesForPoint > 0 ? '.' : ',' };
}

/** One number as typed: `1,5` and `1.5` are both one and a half, and only `1,500` and its like need the usual mark. */
export function parseTypedNumber(text: string, usualMark: DecimalMark): number | undefined {
  return parseNumber(text, detectDecimalMark([text]).mark ?? usualMark);
}
