import { anyWord } from '../names';
import { SERIAL_OF_1970 } from '../sheets/excel-dates';
import { clockOf, dayOfTime, MINUTES_A_DAY } from './calendar';
import { parseStamp, type Stamp } from './stamp';
import { certainDate } from './written-date';

type Reader = (text: string) => Stamp | undefined;

const namesDates = anyWord(
  '\\w*date(time)?|time ?stamp|time|day|dt|ts|epoch|unix|utc|tarih|datum|zeit|fecha|data|start|end',
);
const namesMeasure = anyWord('[kmg]wh?|load|demand|price|ahead|forecast|peak|real');

function stampAt(minutes: number, offset?: number): Stamp {
  return { date: certainDate(dayOfTime(minutes)), minutes: clockOf(minutes), offset };
}

/** Gives a reader for texts that fit a pattern, and leaves the others to `parseStamp`. */
const reader = (pattern: RegExp, read: (text: string) => Stamp | undefined) => ({
  pattern,
  read: (text: string) => (pattern.test(text) ? read(text) : parseStamp(text)),
});
const decimal = (text: string) => Number(text.replace(',', '.'));

const COMPACT_DATE = reader(/^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d(\d\d){0,3}$/, (text) =>
  parseStamp(text.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3 ').trim()),
);
const UNIX_TIME = reader(/^[12]\d{9}(\d{3})?(\.\d+)?$/, (text) =>
  stampAt(Math.round(Number(text) / (Number(text) > 1e11 ? 60_000 : 60)), 0),
);
const EXCEL_SERIAL = reader(/^[3-6]\d{4}([.,]\d+)?$/, (text) =>
  stampAt(Math.round((decimal(text) - SERIAL_OF_1970.from1900) * MINUTES_A_DAY)),
);
const COMPACT_CLOCK = reader(/^([01]?\d|2[0-4])?(00|15|30|45)$|^0$/, (text) =>
  parseStamp(text.padStart(4, '0').replace(/^\d\d/, '$&:')),
);
const DOTTED_CLOCK = reader(/^([01]?\d|2[0-4])\.[0-5][05]$/, (text) => parseStamp(text.replace('.', ':')));
const DAY_FRACTION = reader(/^(0([.,]\d+)?|1)$/, (text) => ({ minutes: Math.round(decimal(text) * MINUTES_A_DAY) }));

/** Times written as plain numbers, which only their column's name and its other cells can tell from values. */
export function numericStampReader(
  { name, texts }: { name: string; texts: string[] },
  isClock: boolean,
): Reader | undefined {
  const numbers = texts.filter((text) => /^\d/.test(text));
  if (numbers.length === 0 || namesMeasure(name)) return undefined;
  const fits = ({ pattern }: { pattern: RegExp }) => numbers.every((text) => pattern.test(text));
  const has = (pattern: RegExp) => numbers.some((text) => pattern.test(text));
  if (fits(COMPACT_DATE)) return COMPACT_DATE.read;
  if (fits(UNIX_TIME)) return UNIX_TIME.read;
  if (namesDates(name) && fits(EXCEL_SERIAL)) return EXCEL_SERIAL.read;
  if (!isClock) return undefined;
  if (fits(COMPACT_CLOCK) && has(/\d{3}/)) return COMPACT_CLOCK.read;
  if (fits(DOTTED_CLOCK) && has(/^(?!0\.)/)) return DOTTED_CLOCK.read;
  return fits(DAY_FRACTION) && has(/[.,]/) ? DAY_FRACTION.read : undefined;
}
