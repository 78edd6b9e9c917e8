import type { Horizon } from '../choices';
import { distinct } from '../collections';
import { fold } from '../names';
import { answersOf, NotOnSheet, TableProblem, type Reading } from '../reading';
import { dayOfText, dayText } from './calendar';
import type { DateOrder } from './date-order';
import { findDates, type WrittenDate } from './written-date';

const MADE = new RegExp(
  '(creat|export|publi|print|updat|generated|issue|download|retriev|as of|erstellt|\\bstand\\b|emis|olustur|yayin|' +
    '更新|作成)(?!.*\\b(for|fur|para|pour|deliver\\w*|liefer\\w*)\\b)[^\\d]{0,24}$',
);
/** A file is made within days of the day that it is about, while a swapped day and month are weeks away. */
const DAYS_AROUND_ISSUE = 10;

/** The dates of a title, parted into those of the file's making and those of its values. */
function sortDates(title: string[]): { issued: WrittenDate[]; held: WrittenDate[] } {
  const sorted: ReturnType<typeof sortDates> = { issued: [], held: [] };
  for (const line of title) {
    findDates(line).forEach(({ date, from, to }, index, dates) => {
      const before = fold(line.slice(dates[index - 1]?.to ?? 0, from));
      const hasTime = /^(t|[ ,-]+(at )?)(?!00?:00)\d\d?:\d\d(?!(:\d\d)? ?[-–] ?\d\d?:)/i.test(line.slice(to));
      sorted[MADE.test(before) || hasTime ? 'issued' : 'held'].push(date);
    });
  }
  return sorted;
}

/** The days that a title's dates can mean. */
function daysInTitle(title: string[], reading: Reading): number[] {
  const { issued, held } = sortDates(title);
  const all = [...issued, ...held];
  const isClose = (order: DateOrder) =>
    issued.some((made) =>
      held.some((date) => Math.abs((date[order] ?? NaN) - (made[order] ?? NaN)) <= DAYS_AROUND_ISSUE),
    );
  const tests = [
    (order: DateOrder) => reading.choices.dateOrder === (order === 'dayFirst' ? 'day-first' : 'month-first'),
    (order: DateOrder) => all.every((date) => date[order] !== undefined),
    (order: DateOrder) => order === 'dayFirst' && held.some((date) => date.dotted),
    isClose,
  ];
  const both: DateOrder[] = ['dayFirst', 'monthFirst'];
  const orders = tests.map((test) => both.filter(test)).find((passing) => passing.length === 1) ?? both;
  return distinct(
    held.flatMap((date) => orders.flatMap((order) => date[order] ?? date.dayFirst ?? date.monthFirst ?? [])),
  );
}

/** The day of a table whose rows have no dates: the one asked for, or the one in its title or its sheet's name. */
export function dayOfUndated(title: string[], reading: Reading, horizon?: Horizon): number | undefined {
  const { day } = reading.choices;
  if (day === 'all') return undefined;
  const titled = daysInTitle(title, reading);
  const headed = `The table is headed ${titled.map(dayText).join(' or ')}`;
  const question = { choice: 'day' as const, answers: answersOf(titled.map(dayText)) };
  if (day !== undefined) {
    if (titled.length === 0 || titled.includes(dayOfText(day))) return dayOfText(day);
    throw new NotOnSheet(`${headed}, not ${day}.`, question);
  }
  const settled = titled.length === 1 ? titled[0] : titled.find((one) => dayText(one) === horizon?.day);
  if (settled !== undefined)
    reading.note(`The rows have no dates, so their day is the title's: ${dayText(settled)}.`, 'day');
  else if (titled.length > 1 && horizon?.day)
    throw new TableProblem(`${headed}, not ${horizon.day}. Which day is it for?`, question);
  else if (titled.length > 1) reading.note(`${headed}, so the rows are given no date.`, 'day');
  return settled;
}
