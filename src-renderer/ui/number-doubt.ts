import { type DecimalMark, parseNumber } from '../../src-main/model/words/parse-number';

/** What a text such as `2.450` can mean: 2.45 or 2450. */
export type Reading = 'decimal' | 'thousands';

/** Undefined for all that can be read in one way only, such as `0.002`, `2.45` or `2450`. */
export function readingsOf(text: unknown): Record<Reading, number> | undefined {
  if (typeof text !== 'string' || !/[.,]/.test(text)) return undefined;
  const [withPoint, withComma] = [parseNumber(text, '.'), parseNumber(text, ',')];
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) return undefined;
  return text.includes('.')
    ? { decimal: withPoint, thousands: withComma }
    : { decimal: withComma, thousands: withPoint };
}

/** What neighbours say of reading doubtful texts with the usual mark. */
export type Fit = 'fits' | 'misfits' | 'unknown';

/** Sizes are compared in decades: 1 is a factor of ten. The two readings of a text are 3 apart. */
const ALIKE_DECADES = 0.6;
const FAR_DECADES = 1;
/** So many of the neighbours may be alike by chance. */
const STRAY_SHARE = 0.25;

const decadeOf = (value: number) => Math.log10(Math.abs(value));
const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1];

/**
 * Judges the doubtful texts of one column. `circles` holds their neighbours, the nearest first, and the first that
 * has any decides. Zeros tell nothing of size.
 */
export function judgeFit(texts: string[], usualMark: DecimalMark, circles: (() => unknown[])[]): Fit {
  let neighbours: number[] = [];
  for (const circle of circles) {
    neighbours = circle().filter((value): value is number => typeof value === 'number' && value !== 0);
    if (neighbours.length > 0) break;
  }
  if (neighbours.length === 0) return 'unknown';

  const distancesWith = (mark: DecimalMark) => {
    const size = median(texts.map((text) => decadeOf(parseNumber(text, mark) ?? NaN)));
    return neighbours.map((value) => Math.abs(decadeOf(value) - size));
  };
  const distances = distancesWith(usualMark);
  const [usual, other] = [median(distances), median(distancesWith(usualMark === '.' ? ',' : '.'))];
  // Hardly anyone writes 35.000 for 35, and few pad with zeros or use a mark not their own: these must fit to pass.
  if (texts.every((text) => text.includes(`${usualMark}000`)))
    return usual > ALIKE_DECADES && other < usual + 2 * FAR_DECADES ? 'misfits' : 'fits';
  const isOdd = texts.some((text) => /0\D*$/.test(text) || !text.includes(usualMark));
  if (isOdd) return usual >= FAR_DECADES && other < usual + FAR_DECADES ? 'misfits' : 'fits';
  const alike = distances.filter((distance) => distance <= ALIKE_DECADES).length;
  return usual - other >= FAR_DECADES && alike <= STRAY_SHARE * distances.length ? 'misfits' : 'fits';
}

/** Whether to ask what the text of a lone field means. A percentage is never in the thousands. */
export function isInDoubt(text: string, usualMark: DecimalMark, neighbours: unknown[], unit = ''): boolean {
  if (!readingsOf(text) || neighbours.includes(parseNumber(text, usualMark))) return false;
  if (unit.startsWith('%') && text.includes(usualMark)) return false;
  return judgeFit([text], usualMark, [() => neighbours]) !== 'fits';
}
