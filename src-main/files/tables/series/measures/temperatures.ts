import type { Place } from './find-measures';
import type { Dimension, Measure } from './measure';
import { respell, termsOf } from './terms';

const SCALES: Record<string, Dimension> = { c: 'celsius', f: 'fahrenheit', k: 'kelvin' };
const DEGREES = String.raw`(?:[°˚]|(?<![a-z])(?:deg(?:rees?|r[ée]s?)?|grad(?:os)?|derece)\.?) ?`;
const NAMED = new RegExp(
  String.raw`(?:${DEGREES})?(celsius|celcius|centigrade|fahrenheit|kelvin)|${DEGREES}([cfk])(?![a-z])`,
  'gi',
);
/** A letter alone counts where a measure stands: in brackets, or at the end of a name. */
const LETTER = /(?<=^|[ ([])([cfk])(?= ?[)\]]|$)/gi;
const TENTHS = /(?<![\d.,])0[.,]1(?![\d.,])|\b1\/10\b|\btenths?( of)?\b|\bzehntel\b/i;
const HEIGHT = /(\bat )?\d+ ?m\b/gi;

/** The words of a heading that could multiply the values. */
function leftoverIn(rest: string): string | undefined {
  const terms = termsOf(respell(rest.replace(HEIGHT, ' ')));
  const scaling = terms.filter(
    ({ role, size, isWeak }) =>
      role === 'times' || (role === 'multiplier' && !isWeak) || (role === 'number' && [0.01, 10, 100].includes(size)),
  );
  return scaling.map(({ text }) => text).join(' ') || undefined;
}

/** Every scale of temperature that a text states. Weather services also publish tenths of a degree. */
export function findTemperatures(written: string, place: Place): Measure[] {
  const text = written
    .normalize('NFKC')
    .replaceAll('_', ' ')
    .replace(/(?<![a-z])o(?=[CF]\b)/g, '°')
    .trim();
  const named = [...text.matchAll(NAMED)].filter(
    ({ index = 0 }) => place === 'field' || !/\d\d ?$/.test(text.slice(0, index)),
  );
  const matches = named.length > 0 || place === 'prose' ? named : [...text.matchAll(LETTER)];
  if (matches.length === 0) return place === 'field' ? [{ text, dimension: 'other', factor: 1, leftover: text }] : [];
  const tenths = TENTHS.exec(text)?.[0];
  return matches.map(([whole, ...spellings]): Measure => {
    const rest = text.replace(whole, ' ').replace(TENTHS, ' ');
    return {
      text: tenths ? `${tenths} ${whole}` : whole,
      dimension: SCALES[spellings.join('')[0].toLowerCase()],
      factor: tenths ? 0.1 : 1,
      leftover:
        place === 'prose'
          ? undefined
          : place === 'field'
            ? rest.replace(/[\s()[\]]+/g, ' ').trim() || undefined
            : leftoverIn(rest),
    };
  });
}
