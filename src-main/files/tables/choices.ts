import { z } from 'zod';
import { ENCODINGS } from '../decode-text';
import type { UnitChoices } from './units/choices';

const SEPARATORS = ['comma', 'semicolon', 'tab', 'pipe', 'space', 'none'] as const;
export const SERIES_KINDS = ['demand', 'prices', 'renewables'] as const;
export const POWER_UNITS = ['MW', 'kW', 'GW', 'MWh', 'kWh', 'GWh'] as const;
export const PRICE_UNITS = ['/MWh', '/kWh', 'ct/kWh'] as const;

export const text = z.string().max(1_000);
const minutes = z.int('Write a whole number').min(1).max(1440);

/** What the user may settle about any table. Whatever is left out is worked out from the file. */
export const tableChoices = {
  sheet: text,
  encoding: z.enum(ENCODINGS),
  separator: z.enum(SEPARATORS),
  decimalMark: z.enum(['point', 'comma']),
  /** The line of the column names; 0 for none. */
  headerRow: z.int('Write a whole number').nonnegative(),
};

export const seriesChoicesSchema = z
  .strictObject({
    ...tableChoices,
    column: text,
    /** Keeps the rows of one series of a long table, each entry as `Zone=North`. */
    where: z.array(text).max(50),
    unit: z.enum([...POWER_UNITS, ...PRICE_UNITS]),
    /** As `2026-03-29`, or `all`. */
    day: z.union([z.iso.date('Write a date such as 2026-03-29'), z.literal('all')]),
    days: z.int('Write a whole number').min(1).max(400),
    /** The plant's zone, in which days are cut. */
    timeZone: text,
    /** The zone of the file's clock, where that is another. */
    fileTimeZone: text,
    dateOrder: z.enum(['day-first', 'month-first']),
    stamps: z.enum(['start', 'end']),
    /** The length of a row that has no clock time. */
    stepMinutes: minutes,
    /** Resamples to this length. */
    periodMinutes: minutes,
  })
  .partial();

/** What the scenario on screen suggests. Unlike a choice, it gives way to what the file says. */
export const horizonSchema = z.strictObject({
  day: z.iso.date().optional(),
  periodMinutes: minutes,
  periods: z.int().nonnegative(),
});

export type SeriesChoices = z.infer<typeof seriesChoicesSchema>;
export type TableChoices = Pick<SeriesChoices, keyof typeof tableChoices>;
export type Choices = SeriesChoices & UnitChoices;
export type ChoiceName = keyof Choices;
export type Horizon = z.infer<typeof horizonSchema>;
export type SeriesKind = (typeof SERIES_KINDS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type SeriesUnit = NonNullable<SeriesChoices['unit']>;
