import { fold } from '../../names';
import {
  CURRENCIES,
  HEATING_BASES,
  IDLE_WORDS,
  MONEY_PREFIXES,
  SIDES,
  SMALL_MONEY,
  WORDS,
  type Kind,
} from './vocabulary';

export interface Term {
  kind: Kind;
  size: number;
  /** Negative below the line. */
  exponent: number;
  side?: 'fuel' | 'out';
}

/** A measure as written: `k€/MW/start` is a thousand, over a MW, over an event, in EUR. */
export interface Measure {
  terms: Term[];
  /** Empty for money of no known currency. */
  currency?: string;
  basis?: 'higher' | 'lower';
  /** The words that were not understood. */
  leftover: string[];
}

/** Words, numbers and signs. Names that run on, such as `costpermwh` and `PmaxMW`, are taken apart. */
export function tokensOf(text: string): string[] {
  const spaced = fold(text.normalize('NFKC').replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 '))
    .replace(/co2(-?eq?(?![a-z]))?/g, ' co2 ')
    .replace(/(?<![a-z])p\.u\.?/g, ' pu ')
    .replace(/(?<![a-z])m\.u\.?|monetary units?/g, ' money ')
    .replace(/(?<=w ?\/ ?)s(?![a-z])/g, 'sec')
    .replace(/万(?=[元円])/g, '万 ')
    .replace(/(?<![a-z])us cents?/g, 'uscents')
    .replace(/(?<![a-z])(short|metric)[ _-]?ton(ne)?s?/g, '$1ton')
    .replace(/per(?=[kmg]w|hour|hr|h(?![a-z])|min|gj|mmbtu|start)|(?<=[km]wh?|btu|gj)per(?![a-z])/g, ' per ')
    .replace(/(?<=[a-z]{3})([km]wh?|hours?|hrs|minutes|pct|eur|usd)(?![a-z])/g, ' $1')
    .replace(/(?<![a-z])([kmg]wh?)(th|el?)(?![a-z])/g, '$1 $2')
    .replace(/(?<![a-z])(k|t|m)(eur|usd|gbp|tl|try|sek|nok|dkk|chf|pln|czk)(?![a-z])/g, '$1 $2')
    .replace(/(?<![a-z])(m|ft)\^3/g, '$13')
    .replace(/10\^(\d)|1e(\d)/g, (_, one, other) => String(10 ** Number(one ?? other)))
    .replace(/(\d)[,.](?=000)/g, '$1')
    .replace(/(?<!\d)['’]?000s?(?!\d)/g, ' 1000 ');
  const pattern = /(?<![a-z])(?:(?:us|au?|c|nz|r)\$|(?:[sn]?m|ft)3)|co2|\p{L}+|\d+(?:\.\d+)?|[^\s_.,:;&*·×^'’"-]/gu;
  return (spaced.match(pattern) ?? []).map((token) =>
    token === 'per' ? '/' : token.replace('[', '(').replace(']', ')'),
  );
}

/** What stands outside brackets and within each. A bracket after the line, as in `$/(MW·h)`, only groups. */
function phrasesOf(tokens: string[]): string[][] {
  const phrases: string[][] = [[]];
  tokens.forEach((token, index) => {
    if (token === '(' && tokens[index - 1] !== '/') phrases.push([]);
    else if (token !== '(' && token !== ')') phrases[phrases.length - 1].push(token);
  });
  return phrases;
}

function parsePhrase(tokens: string[]): Measure {
  const measure: Measure = { terms: [], leftover: [] };
  let sign = 1;
  const add = (kind: Kind, size: number, exponent = sign) => measure.terms.push({ kind, size, exponent });
  tokens.forEach((token, index) => {
    const [before, after = ''] = [tokens[index - 1], tokens[index + 1]];
    const last = measure.terms.at(-1);
    const [word, small, prefix] = [WORDS.get(token), SMALL_MONEY.get(token), MONEY_PREFIXES.get(token)];
    const touchesMoney = CURRENCIES.has(after) || CURRENCIES.has(before);
    const number = Number(token);
    if (token === '/') sign = -1;
    else if (CURRENCIES.has(token)) measure.currency = CURRENCIES.get(token) || (measure.currency ?? '');
    else if (prefix && (CURRENCIES.has(after) || (touchesMoney && token !== 't' && sign > 0))) add('number', prefix, 1);
    else if (small && (token.length > 1 || token === '¢' || touchesMoney || after === '/')) {
      add('number', small[0], 1);
      measure.currency ||= small[1];
    } else if (word) add(word.kind, word.size);
    else if (token === '2' && (last?.kind === 'power' || last?.kind === 'energy' || last?.kind === 'time'))
      last.exponent *= 2;
    else if (/^100+$/.test(token) || (number > 0 && before === '/' && WORDS.has(after))) add('number', number);
    else if (SIDES.has(token) && (last?.kind === 'power' || last?.kind === 'energy')) last.side = SIDES.get(token);
    else if (HEATING_BASES.has(token)) measure.basis = HEATING_BASES.get(token);
    else if (!isIdle(token, after, last)) measure.leftover.push(token);
  });
  if (tokens.at(-1) === '/') measure.leftover.push('/');
  return measure;
}

/** Also the year of a price, the 1 of `1/h`, and "fuel" after a measure that can be nothing else. */
function isIdle(token: string, after: string, last?: Term): boolean {
  if (IDLE_WORDS.has(token) || /^(19|20)\d\d$/.test(token) || (token === '1' && after === '/')) return true;
  return SIDES.get(token) === 'fuel' && (last?.kind === 'heat' || last?.kind === 'mass' || last?.kind === 'volume');
}

/** Several statements of one measure. What two of them repeat, as in `Cost per MWh ($/MWh)`, counts once. */
export function joinMeasures(measures: Measure[]): Measure {
  const whole: Measure = { terms: [], leftover: [] };
  for (const { terms, leftover, currency, basis } of measures) {
    const earlier = [...whole.terms];
    for (const term of terms) {
      const same = earlier.find(
        ({ kind, size, exponent }) => kind === term.kind && size === term.size && exponent === term.exponent,
      );
      if (same) same.side ??= term.side;
      else whole.terms.push({ ...term });
    }
    whole.leftover.push(...leftover);
    whole.currency = currency || (whole.currency ?? currency);
    whole.basis ??= basis;
  }
  return whole;
}

export const measureOfTokens = (tokens: string[]): Measure => joinMeasures(phrasesOf(tokens).map(parsePhrase));
export const parseMeasure = (text: string): Measure => measureOfTokens(tokensOf(text));

/** Whether every word was understood, and at least one of them says something. */
export function isMeasure({ terms, currency, leftover }: Measure): boolean {
  return leftover.length === 0 && (terms.length > 0 || currency !== undefined);
}

/** A cell's own measure over its column's: `2%` under `MW/min` is 2% a minute. */
export function overlay(cell: Measure, column: Measure): Measure {
  const [above, below] = [1, -1].map((sign) => (terms: Term[]) => terms.filter((term) => term.exponent * sign > 0));
  if (below(cell.terms).length > 0) return { ...cell, currency: cell.currency ?? column.currency };
  if (cell.terms.every(({ kind }) => kind === 'number')) return joinMeasures([column, cell]);
  return { ...column, terms: [...above(cell.terms), ...below(column.terms)] };
}
