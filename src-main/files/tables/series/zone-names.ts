import { IANAZone } from 'luxon';
import { wordsOf } from '../names';
import { offsetText } from './calendar';

const HOURS_AHEAD = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, eest: 3, trt: 3 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ awst: 8, jst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);

/** Minutes ahead of UTC, for a mark on one time such as `CEST`, `Z`, `+01:00` or `UTC-5`. */
export function offsetOfMark(mark: string): number | undefined {
  const match = /^(?:utc|gmt)? ?([+-])(\d\d?)(?::?([0-5]\d))?$/i.exec(mark);
  if (!match) {
    const hours = HOURS_AHEAD.get(mark.toLowerCase());
    return hours === undefined ? undefined : hours * 60;
  }
  const [, sign, hours, minutes = '0'] = match;
  return Number(hours) > 14 ? undefined : Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) + 0;
}

/** Over a whole column, `CET` means the clock of central Europe with its summer time, while `EST` means no summer time. */
const ZONES: [RegExp, string][] = [
  [/\b(ces?t|mes?z)\b/, 'Europe/Berlin'],
  [/\bees?t\b/, 'Europe/Athens'],
  [/\bwet\b/, 'Europe/Lisbon'],
  [/\bbst\b/, 'Europe/London'],
  [/\be[pd]t\b/, 'America/New_York'],
  [/\bc[pd]t\b/, 'America/Chicago'],
  [/\bm[pd]t\b/, 'America/Denver'],
  [/\bp[pd]t\b/, 'America/Los_Angeles'],
  [/\b(utc|gmt)|(utc|gmt)\b/, 'UTC'],
];

export const fixedZoneName = (offset: number): string => (offset === 0 ? 'UTC' : `UTC${offsetText(offset)}`);

/** The time zone that a column's name or a title states. */
export function zoneNamedIn(text: string): string | undefined {
  const region = /\b(africa|america|asia|australia|europe|pacific)\/\w+/i.exec(text)?.[0];
  if (region && IANAZone.isValidZone(region)) return region;
  // These two are also plain words.
  const marked = text.replace(/\b([Ww]et|[Ee]st)\b(?!\))/g, '');
  const words = wordsOf(marked);
  const named = ZONES.find(([pattern]) => pattern.test(words))?.[1];
  if (named && named !== 'UTC') return named;
  const mark = /(utc|gmt) ?[+-]\d\d?(:?\d\d)?|(?<=[(_ ])(a?est|[cmp]st)(?=\)|$)/i.exec(marked.normalize('NFKC'))?.[0];
  const offset = offsetOfMark(mark ?? '');
  return offset === undefined ? named : fixedZoneName(offset);
}
