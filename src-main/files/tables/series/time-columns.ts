import { distinct, largest, sampleOf } from '../collections';
import { anyWord, wordsOf } from '../names';
import { isMissing, isNumeric } from '../numbers';
import { textAt } from '../sheets/sheet';
import type { Table } from '../table';
import { numericStampReader } from './numeric-stamps';
import { isDashAnOffset, parseSlot, parseStamp, type Stamp } from './stamp';
import { offsetOfMark, zoneNamedIn } from './zone-names';

export type Edge = 'start' | 'end';

export interface Column {
  index: number;
  name: string;
  /** A sample of what it holds, without the missing values. */
  texts: string[];
}

export interface StampColumn extends Column {
  read: (text: string) => Stamp | undefined;
  hasDate: boolean;
  hasTime: boolean;
}

/** The columns that together say when a row is. */
export interface TimeColumns {
  /** With or without its date. */
  time?: StampColumn;
  end?: StampColumn;
  /** The same times in UTC, which give the offset of each row. */
  utc?: StampColumn;
  date?: StampColumn;
  dateParts?: [year: Column, month: Column, day: Column];
  /** Numbered hours or periods, and what divides an hour further. */
  slot?: Column;
  minute?: Column;
  subSlot?: Column;
  zoneMark?: Column;
  repeatFlag?: Column;
  /** Every column about time, used or not: none of them is a value. */
  all: Column[];
}

const hasEndWord = anyWord(
  'end|ends|ending|he|to|until|till|bis|ende|fin|fine|hasta|bitis|\\w+ending|\\w*end(time|date)\\w*|\\w*(interval|time|period|hour)end',
);
const hasStartWord = anyWord(
  'start|starts|starting|begin|hb|from|von|anfang|beginn|debut|inicio|inizio|desde|baslangic|\\w*beginning|\\w*start(time|date|ing)\\w*|\\w*(interval|time|period|hour)start',
);
export const edgeNamedIn = (name: string): Edge | undefined =>
  hasStartWord(name) ? 'start' : hasEndWord(name) ? 'end' : undefined;

export const namesHours = anyWord(
  '\\w*hour(s|ending|beginning)?|hr|he|hb|h|saat|saati|stunde|heures?|horas?|ora|uur|godz|godzina|time|zeit|uhrzeit',
);
const namesPeriods = anyWord(
  '\\w*(period[eo]?|interval[eo]?|intervall)|sp|isp|ptu|pte|mtu|slot|block|step|quarter|t|periyot',
);
const hasMeasureWord = anyWord(
  '[kmg]wh?|load|demand|price|preis|eur|usd|gbp|ahead|forecast|temp(eratur[ae]?)?|deg ?[cf]',
);
const namesMeasure = (name: string) => hasMeasureWord(name) || /[°℃℉]/.test(name);
const namesIssue = anyWord('\\w*(publish|creat|updat|evaluat|generated|issue|modified|lastchanged|run)\\w*');

/** Whether nearly all of a column passes a test. A short table may have one stray row, such as its total. */
export function mostly(texts: string[], test: (text: string) => unknown): boolean {
  const passes = texts.filter(test).length;
  return passes > 0 && passes >= 0.6 * texts.length;
}

export function sampleColumns(table: Table): Column[] {
  const sample = sampleOf(table.rows);
  return table.columns.map((name, index) => ({
    index,
    name,
    texts: sample.map((row) => textAt(row, index)).filter((text) => !isMissing(text)),
  }));
}

function asStampColumn(column: Column): StampColumn[] {
  const dashIsOffset = isDashAnOffset(column.texts.filter((text) => /^\d/.test(text)));
  const read =
    numericStampReader(column, namesHours(column.name) && !namesMeasure(column.name)) ??
    ((text: string) => parseStamp(text, dashIsOffset));
  if (!mostly(column.texts, read)) return [];
  const stamps = column.texts.flatMap((text) => read(text) ?? []);
  const hasDate = stamps.some((stamp) => stamp.date);
  // Databases give a plain date a time of 00:00.
  const hasTime =
    stamps.some((stamp) => stamp.minutes !== undefined) &&
    (!hasDate ||
      distinct(stamps.map((stamp) => stamp.minutes ?? 0)).length > 1 ||
      stamps.some((stamp) => stamp.minutes));
  return [{ ...column, read, hasDate, hasTime }];
}

const slotsOf = (column: Column) => column.texts.flatMap((text) => parseSlot(text)?.slot ?? []);

/** Whether a column holds every number from 0 or 1 up, in whatever order. */
function isCounting(column: Column): boolean {
  const slots = distinct(slotsOf(column));
  return slots.length >= 3 && slots.includes(1) && largest(slots.filter((slot) => slot <= 300)) <= slots.length + 1;
}

function chooseTimes(stamps: StampColumn[]): Pick<TimeColumns, 'time' | 'end' | 'utc'> {
  const timed = stamps.filter((column) => column.hasTime && (!namesIssue(column.name) || stamps.length === 1));
  const variety = (column: Column) => distinct(column.texts).length;
  const richest = largest(timed.map(variety));
  const candidates = timed.filter((column) => variety(column) >= 0.8 * richest);
  const isUtc = (column: StampColumn) =>
    zoneNamedIn(column.name) === 'UTC' || column.read(column.texts[0])?.offset === 0;
  const rank = (column: StampColumn) =>
    4 * Number(edgeNamedIn(column.name) === 'end') + 2 * Number(isUtc(column)) + Number(!column.hasDate);
  const [time, ...others] = candidates.sort((a, b) => rank(a) - rank(b));
  if (!time) return {};
  const isEnd = (column: Column) => edgeNamedIn(column.name) === 'end';
  const end = others.find((column) => isEnd(column) && !isEnd(time) && isUtc(column) === isUtc(time));
  const isTwin = (column: StampColumn) =>
    column.hasDate && isUtc(column) && (!edgeNamedIn(time.name) || isEnd(column) === isEnd(time));
  return { time, end, utc: isUtc(time) ? undefined : others.find(isTwin) };
}

function chooseSlots(numbered: Column[], all: Column[]): Pick<TimeColumns, 'slot' | 'minute' | 'subSlot'> {
  const named = numbered.filter((column) => !namesMeasure(column.name));
  const hour = named.find((column) => namesHours(column.name));
  const period = named.find(
    (column) => column !== hour && namesPeriods(column.name) && distinct(column.texts).length > 1,
  );
  const minute = named.find((column) => /^(minutes?|min|dakika)$/.test(wordsOf(column.name)));
  if (hour && period && largest(slotsOf(period)) <= 12) return { slot: hour, subSlot: period };
  if (hour && minute) return { slot: hour, minute };
  const hasOtherNumbers =
    all.filter((column) => mostly(column.texts, isNumeric)).length > 1 || !mostly(named[0]?.texts ?? [], isNumeric);
  const dividesHours = hour && period && largest(slotsOf(period)) > 25 && hour.texts[0] === hour.texts[1];
  return { slot: (dividesHours ? period : hour) ?? period ?? (hasOtherNumbers ? named.find(isCounting) : undefined) };
}

/** `WEST` is more often a zone of the grid than of the clock, and `-5` is an offset only under such a name. */
function holdsZoneMarks({ name, texts }: Column): boolean {
  const marks = /zone|tz|offset/i.test(name) ? /^(?!west$)/i : /^([ecmp][sd]t|ces?t)$/i;
  return mostly(texts, (text) => marks.test(text) && offsetOfMark(text) !== undefined);
}

export function findTimeColumns(table: Table, sampled: Column[]): TimeColumns {
  const columns = sampled.filter((column) => column.index !== table.valueColumn);
  const stamps = columns.flatMap(asStampColumn);
  const isStamp = (column: Column) => stamps.some((stamp) => stamp.index === column.index);
  const numbered = columns.filter((column) => !isStamp(column) && mostly(column.texts, parseSlot));
  const [year, month, day] = [
    /^(year|yr|yyyy|yil|jahr|annee|an+o)$/,
    /^(month|mo|mm|ay|monat|mois|mese?)$/,
    /^(day|dy|dd|gun|tag|jour|dia|giorno)$/,
  ].map((pattern) => numbered.find((column) => pattern.test(wordsOf(column.name))));
  const times = chooseTimes(stamps);
  const dates = stamps.filter((column) => column.hasDate && !column.hasTime);
  const date = dates.find((column) => !namesIssue(column.name) && edgeNamedIn(column.name) !== 'end') ?? dates[0];
  const counters = numbered.filter((column) => column !== year && column !== month && column !== day);
  const slots = chooseSlots(counters, sampled);
  const zoneMark = columns.find(holdsZoneMarks);
  const repeatFlag = columns.find((column) => /repeat|dst ?flag/.test(wordsOf(column.name)));
  const labelsOfTime = counters.filter(
    (column) => !namesMeasure(column.name) && (namesHours(column.name) || namesPeriods(column.name)),
  );
  const isIndex = ({ name, texts }: Column) =>
    /^Column \d+$/.test(name) && texts.slice(0, 20).every((text, row) => Number(text) === Number(texts[0]) + row);
  const index = times.time && counters.find((column) => column.index === 0 && isIndex(column));
  const all = [index, ...stamps, ...labelsOfTime, year, month, day, zoneMark, repeatFlag, ...Object.values(slots)];
  return {
    ...times,
    ...(times.time ? {} : slots),
    date,
    dateParts: year && month && day && [year, month, day],
    zoneMark,
    repeatFlag,
    all: all.filter((column) => column !== undefined),
  };
}
