import { MINUTES_A_DAY } from './calendar';
import { takeDate, type WrittenDate } from './written-date';
import { offsetOfMark } from './zone-names';

/** A date, a time of day, or both, as a cell gives them. */
export interface Moment {
  date?: WrittenDate;
  /** After midnight; 1440 for `24:00`. */
  minutes?: number;
  /** Minutes ahead of UTC. */
  offset?: number;
  /** Marks the second pass of the hour that repeats when clocks go back. */
  repeated?: boolean;
}

export interface Stamp extends Moment {
  /** Where the cell holds an interval. */
  end?: Moment;
}

const LONGEST_STAMP = 90;
const CLOCK = /^(\d\d?)([ab])?(?:[:.h](\d\d)(?::(\d\d(?:\.\d+)?))?|h\b|(\d\d)(\d\d)?)?(?: ?([ap])\.? ?m\b\.?| uhr)?/i;
const OFFSET = /^ ?\(?((?:utc|gmt)? ?[+-]\d\d?(?::?\d\d)?)\)?(?:\[[\w/]+\])?$/i;
const REPEAT_MARK = /^ ?\(?(dst|x|b|\*)\)?$/i;

function readClock(text: string): { moment: Moment; rest: string } | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [written, hourText, pass, minuteText, secondText, compactMinute, compactSecond, half] = match;
  const minute = Number(minuteText ?? compactMinute ?? 0);
  const hour = half ? (Number(hourText) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hourText);
  const minutes = hour * 60 + minute + Math.round(Number(secondText ?? compactSecond ?? 0) / 60);
  if (minute > 59 || minutes > MINUTES_A_DAY || (half && Number(hourText) > 12)) return undefined;
  return { moment: { minutes, repeated: /b/i.test(pass ?? '') || undefined }, rest: text.slice(written.length) };
}

function readMark(text: string): Moment | undefined {
  if (/^( ?a)?$/i.test(text)) return {};
  if (REPEAT_MARK.test(text)) return { repeated: true };
  const offset = offsetOfMark(OFFSET.exec(text)?.[1] ?? text.trim().replace(/[()]/g, ''));
  return offset === undefined ? undefined : { offset };
}

function readMoment(text: string): Moment | undefined {
  const dated = takeDate(text);
  if (dated?.rest === '') return { date: dated.date };
  const clock = readClock(dated ? dated.rest.replace(/^(t|,? (?:- )?|[_:-])/i, '') : text);
  const mark = clock && readMark(clock.rest);
  return mark && { date: dated?.date, ...clock.moment, ...mark };
}

function readInterval(text: string): Stamp | undefined {
  for (const { index, 0: dash } of text.matchAll(/ ?(?:[-–—~/]|\bto\b|\bbis\b) ?/gi)) {
    const start = readMoment(text.slice(0, index));
    const end = start?.minutes === undefined ? undefined : readMoment(text.slice(index + dash.length));
    if (end?.minutes !== undefined) return { ...start, end };
  }
  return undefined;
}

/** A bare `7`, `0700` or `7.30` may be any number, so alone it is no time. */
const LOOKS_LIKE_TIME = /\d[ab]?:\d|\dh\d|\d ?[ap]\.? ?m|^\d\d?(\.\d\d|h)? ?[-–—] ?\d/i;

/**
 * Reads a date, a time, both, or an interval of them. `10:00-11:00` could also be a time with its offset, which only
 * its column can tell: `dashIsOffset` says so.
 */
export function parseStamp(written: string, dashIsOffset = false): Stamp | undefined {
  if (written.length > LONGEST_STAMP || !/\d/.test(written)) return undefined;
  const text = written.normalize('NFKC').replace(/\s+/g, ' ').replace('−', '-');
  const moment = readMoment(text);
  const mayBeInterval =
    !moment ||
    (!dashIsOffset && moment.offset !== undefined && /\d ?-\d\d?(:?\d\d)?$/.test(text) && !/\dt\d/i.test(text));
  const stamp = (mayBeInterval && readInterval(text)) || moment;
  return stamp?.date || LOOKS_LIKE_TIME.test(text) ? stamp : undefined;
}

/** An interval's end changes from row to row, and an offset at most twice a year. */
export function isDashAnOffset(texts: string[]): boolean {
  const tails = new Set(texts.map((text) => /-\d\d?(:?\d\d)?$/.exec(text)?.[0]));
  return tails.size <= 2 && new Set(texts).size > tails.size;
}

const SLOT =
  /^(?:(?:h[ebr]?|hour(?: ?ending)?|sp|period|[pqt]|saat|stunde|heure|h?ora)[ _.]?)?(\d{1,4})(?:[.,]0+)? ?(?:h|(a)|\(?(b|x|\*|dst)\)?)?$/i;

/** A numbered hour or period, such as `7`, `HE 07` or `3B`. */
export function parseSlot(text: string): { slot: number; repeated?: boolean } | undefined {
  const match = SLOT.exec(text.normalize('NFKC'));
  return match ? { slot: Number(match[1]), repeated: match[3] ? true : undefined } : undefined;
}
