import { z } from 'zod';
import { FUEL_MEASURES } from '../../model/features/fuel/measures';
import { encodingNamed, offeredEncodings } from '../encodings';
import type { QUANTITIES } from './series/measures/quantities';
import type { UnitChoices } from './units/choices';

const SEPARATORS = ['comma', 'semicolon', 'tab', 'pipe', 'space', 'none'] as const;

interface SeriesRow {
  /** What a sentence calls it. */
  noun: string;
  quantity: keyof typeof QUANTITIES;
  /** The words by which a column names it, folded, as alternatives of a regular expression. */
  words: string;
  /** The lowest wins where a name has words of two kinds, as in "Load zone price". */
  rank: number;
  /** Its columns often give a plant's size beside its name. */
  mayNameSize?: boolean;
}

const FUELS = '(erd|dogal)?ga[sz]|lng|coal|lignite|oil|diesel|fuel|kohle|komur|brennstoff|yakit';

const SERIES_ROWS = {
  demand: {
    noun: 'demand',
    quantity: 'power',
    words: '\\w*(load|demand[ae]?)|(netz|gesamt)?last|\\w*verbrauch|yuk|talep|tuketim|consum\\w+|consommation|carga',
    rank: 3,
  },
  prices: {
    noun: 'prices',
    quantity: 'price',
    words:
      '\\w*(price|preis)s?|prc|prix|precio|prezzo|fiyati?|lb?mp|rrp|ptf|smf|spp|cost|eur|usd|gbp|tl|sek|nok|dkk|chf|pln|czk|huf|jpy',
    rank: 1,
  },
  renewables: {
    noun: 'renewables',
    quantity: 'power',
    words: 'wind\\w*|solar\\w*|pv|photovoltai\\w+|hydro|renewables?|ruzgar|gunes|eoli\\w+|solaire',
    rank: 2,
    mayNameSize: true,
  },
  temperature: {
    noun: 'temperatures',
    quantity: 'temperature',
    words: '\\w*temperatur[ae]?s?|temp|t2m|dry ?bulb|sicaklik|sicakligi|celsius|fahrenheit|kelvin|deg ?[cf]',
    rank: 4,
  },
  'fuel-prices': {
    noun: 'fuel prices',
    quantity: 'fuelPrice',
    words: `(${FUELS}) ?((spot|day ahead) )?(prices?|preis|costs?|fiyati?|eur|usd|gbp)|(prix|precio|price) (\\w+ )?(${FUELS})|ttf|nbp|henry hub|api ?2|brent`,
    rank: 0,
  },
} satisfies Record<string, SeriesRow>;

export type SeriesKind = keyof typeof SERIES_ROWS;
/** Each kind of series. A row here gives it a reader and a command. */
export const SERIES: Record<SeriesKind, SeriesRow> = SERIES_ROWS;
export const SERIES_KINDS = Object.keys(SERIES) as [SeriesKind, ...SeriesKind[]];

export const text = z.string().max(1_000);
const minutes = z.int('Write a whole number').min(1).max(1440);
const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Write a clock time such as 06:00');

/** What the user may settle about any table. Whatever is left out is worked out from the file. */
export const tableChoices = {
  sheet: text,
  encoding: text.refine(encodingNamed, {
    error: () =>
      `Give one of ${offeredEncodings()
        .map(({ value }) => value)
        .join(', ')}`,
  }),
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
    /** Any measure that is understood whole, as `kW`, `10000 kWh` or `ct/kWh`. */
    unit: text,
    /** What a share of one, or 100%, stands for. */
    fullMw: z.number('Write a number of MW').positive('Write a number of MW above zero'),
    /** For a price by mass or volume, as `25 GJ/t`. The last one counts. */
    heatingValue: z.array(text).max(1_000),
    /** When a price with only a date begins to hold, as `06:00` for a gas day. */
    dayStart: clockTime,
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
  time: clockTime.optional(),
  periodMinutes: minutes,
  /** Without the look-ahead, which is read too as far as the file reaches. */
  periods: z.int().nonnegative(),
  lookAheadPeriods: z.int().nonnegative().optional(),
  currency: text.optional(),
  /** The fuel whose price is read. What is half typed of it is left out. */
  fuel: z
    .object({
      name: text,
      measure: z.enum(FUEL_MEASURES).optional().catch(undefined),
      heatingValueGj: z.number().positive().optional().catch(undefined),
      gasDayStart: clockTime.optional().catch(undefined),
    })
    .optional(),
});

export type SeriesChoices = z.infer<typeof seriesChoicesSchema>;
export type TableChoices = Pick<SeriesChoices, keyof typeof tableChoices>;
export type Choices = SeriesChoices & UnitChoices;
export type ChoiceName = keyof Choices;
export type Horizon = z.infer<typeof horizonSchema>;
export type Separator = (typeof SEPARATORS)[number];
