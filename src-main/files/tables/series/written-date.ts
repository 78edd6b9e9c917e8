import { fold } from '../names';
import { dayOf } from './calendar';

/** A date under each reading that exists. `2025-01-02` and `2 Jan 2025` are the same day under both. */
export interface WrittenDate {
  dayFirst?: number;
  monthFirst?: number;
  /** Nobody who puts the month first writes `01.02.2025`. */
  dotted?: boolean;
}

export const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'tr'];
let monthNames: string[][] | undefined;

/** The month that a name or its first letters mean, in the first language that knows it. */
function monthNamed(name: string): number {
  monthNames ??= LANGUAGES.map((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => fold(format.format(Date.UTC(2001, month))));
  });
  const start = fold(name);
  return monthNames.map((names) => names.findIndex((month) => month.startsWith(start)) + 1).find(Boolean) ?? 0;
}

export const certainDate = (day?: number): WrittenDate | undefined =>
  day === undefined ? undefined : { dayFirst: day, monthFirst: day };

const fullYear = (year: string) => Number(year) + (year.length === 2 ? 2000 : 0);

function eitherOrder([, first, mark, second, year]: string[]): WrittenDate | undefined {
  const dayFirst = dayOf(fullYear(year), +second, +first);
  const monthFirst = dayOf(fullYear(year), +first, +second);
  return (dayFirst ?? monthFirst) === undefined ? undefined : { dayFirst, monthFirst, dotted: mark === '.' };
}

const SPELLINGS: [RegExp, (parts: string[]) => WrittenDate | undefined][] = [
  [/^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/, ([, year, , month, day]) => certainDate(dayOf(+year, +month, +day))],
  [/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, ([, year, month, day]) => certainDate(dayOf(+year, +month, +day))],
  [/^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/, eitherOrder],
  [/^(\d{4})(\d\d)(\d\d)(?=[t _-]\d)/i, ([, year, month, day]) => certainDate(dayOf(+year, +month, +day))],
  [
    /^(\d\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(\p{L}{3,10})[-/., ]{0,2}(\d{4}|\d\d)(?!\d|:\d\d(?:$| ))/iu,
    ([, day, month, year]) => certainDate(dayOf(fullYear(year), monthNamed(month), +day)),
  ],
  [
    /^(\p{L}{3,10})[-/. ]{1,2}(\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4})(?!\d)/iu,
    ([, month, day, year]) => certainDate(dayOf(+year, monthNamed(month), +day)),
  ],
];

function takeDateAlone(text: string): { date: WrittenDate; rest: string } | undefined {
  for (const [pattern, toDate] of SPELLINGS) {
    const match = pattern.exec(text);
    const date = match && toDate(match);
    if (date) return { date, rest: text.slice(match[0].length) };
  }
  return undefined;
}

/** The date with which a text begins, after any weekday, and the rest of the text. */
export function takeDate(text: string): { date: WrittenDate; rest: string } | undefined {
  return takeDateAlone(text) ?? takeDateAlone(text.replace(/^\p{L}{2,10}\.?,? /u, ''));
}

const LONGEST_SEARCHED = 500;

/** Each date that stands anywhere in a text, with its place. */
export function findDates(text: string): { date: WrittenDate; from: number; to: number }[] {
  const dates: ReturnType<typeof findDates> = [];
  for (const { index } of text.slice(0, LONGEST_SEARCHED).matchAll(/(?<![a-z\d./-])[\p{L}\d]|(?<=[a-z][./-])\d/giu)) {
    const taken = index < (dates.at(-1)?.to ?? 0) ? undefined : takeDateAlone(text.slice(index));
    if (taken) dates.push({ date: taken.date, from: index, to: text.length - taken.rest.length });
  }
  return dates;
}
