import type { SeriesChoices } from '../choices';
import { distinct } from '../collections';
import { anyWord, fold } from '../names';
import { findDates, LANGUAGES } from './written-date';

let calendarWords: RegExp | undefined;

function listCalendarWords(): RegExp {
  const formats: Intl.DateTimeFormatOptions[] = [{ weekday: 'long' }, { month: 'long' }];
  const words = LANGUAGES.flatMap((language) =>
    formats.flatMap((format) => {
      const writer = new Intl.DateTimeFormat(language, { ...format, timeZone: 'UTC' });
      // Steps of 29 days from the 20th reach every month and every weekday.
      return Array.from({ length: 12 }, (_, step) => fold(writer.format(Date.UTC(2001, 0, 20 + 29 * step))));
    }),
  );
  const short = 'mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec';
  return new RegExp(`(?<![a-z])(${distinct(words).join('|')}|${short})(?![a-z])`, 'g');
}

/** A text without its dates, times, weekdays and months: what it will say tomorrow too. */
export function withoutDays(text: string): string {
  const undated = findDates(text).reduceRight((rest, { from, to }) => `${rest.slice(0, from)}#${rest.slice(to)}`, text);
  return fold(undated)
    .replace((calendarWords ??= listCalendarWords()), '#')
    .replace(/(?<!(utc|gmt) ?[+-]\d?)\d\d?:\d\d(:\d\d)?( ?[ap]m)?|20\d{6,}|\b\d\d\.\d\d\b/g, '#');
}

/** A file's name without its day, or the number that a browser gives a second download. */
export function filePatternOf(fileName: string): string {
  return withoutDays(fileName.replaceAll('_', '-').replace(/ ?\(\d+\)(?=\.\w+$)/, ''))
    .replace(/\d{4,}|(?<![a-z])\d\d[-.]\d\d/g, '#')
    .replace(/#[#\d-]*/g, '#');
}

const namesADay = (text: string) => withoutDays(text) !== fold(text);
const namesAnIssue = anyWord('version|revision|rev|run|issue\\w*|publish\\w*|created|week|weekday');

/** The choices that will hold tomorrow. The day is the file's, and the zone and the period length are the scenario's. */
export function lastingChoices({ day, days, timeZone, periodMinutes, ...choices }: SeriesChoices): SeriesChoices {
  const { sheet, column, where } = choices;
  const kept = where?.filter((entry) => !namesADay(entry) && !namesAnIssue(entry.split('=')[0]));
  return {
    ...choices,
    sheet:
      sheet === undefined || namesADay(sheet) || (/^[\d\W_]+$/.test(sheet) && /\d/.test(sheet)) ? undefined : sheet,
    column: column === undefined || namesADay(column) ? undefined : column,
    where: kept?.length ? kept : undefined,
  };
}
