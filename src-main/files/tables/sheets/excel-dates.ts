import { MINUTES_A_DAY, clockText, dayText } from '../series/calendar';

/** Excel counts days from 30 December 1899, or in old Mac workbooks from 1 January 1904. */
export const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_000_000;

export type TimeFormat = 'date' | 'time' | 'date-time' | 'duration';

const BUILT_IN_CODES: Record<string, string> = {
  d: '14 15 16 17 27 28 29 30 31 36 57 58',
  h: '18 19 20 21 32 33 45 47',
  '[h]': '46',
  dh: '22',
};

/** What a number format shows of a date, by its code or by the id of a built-in one. */
export function timeFormatOf(id: string, code?: string): TimeFormat | undefined {
  const written = code ?? Object.keys(BUILT_IN_CODES).find((key) => BUILT_IN_CODES[key].split(' ').includes(id)) ?? '';
  const letters = written.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general/gi, '');
  if (letters.includes('[')) return 'duration';
  const showsTime = /[hs]/i.test(letters);
  if (/[dy]/i.test(letters)) return showsTime ? 'date-time' : 'date';
  return showsTime ? 'time' : undefined;
}

/** A date cell as ISO text. A time of exactly one day is `24:00`, as hour-ending sheets mean it, and a duration runs on to `36:00`. */
export function serialToText(serial: number, format: TimeFormat, serialOf1970: number): string | number {
  if (serial < 0 || serial > LAST_SERIAL) return serial;
  const minutes = Math.round(serial * MINUTES_A_DAY);
  const clock = minutes % MINUTES_A_DAY;
  if (format === 'duration' && serial < 366) return clockText(minutes);
  if (serial < 366 && (format !== 'date' || serial < 1)) return clockText(minutes === MINUTES_A_DAY ? minutes : clock);
  const day = dayText(Math.floor(minutes / MINUTES_A_DAY) - serialOf1970);
  return format === 'date' && clock === 0 ? day : `${day} ${clockText(clock)}`;
}
