import { GJ_PER_MWH } from '../../../../model/basics/heat-units';

/** Sizes are in MW, MWh, hours, GJ, tonnes and standard m³. An event is a start or a stop. */
export type Kind = 'power' | 'energy' | 'time' | 'heat' | 'mass' | 'volume' | 'share' | 'event' | 'number';

export const GJ_A_MWH = 3.6;
const GJ_A_MMBTU = GJ_PER_MWH['Btu/kWh'] * 1000;
const GJ_A_GCAL = GJ_PER_MWH['kcal/kWh'] * 1000;
const TONNES_A_POUND = 0.000_453_592_37;
const M3_A_CUBIC_FOOT = 0.028_316_846_592;
/** A normal m³ is measured at 0 °C, and a standard one at 15 °C. */
const M3_A_NORMAL_M3 = 288.15 / 273.15;

/** Words as folded, with a space between spellings. */
const SIZES: Record<Kind, Record<string, number>> = {
  power: { 'kw kilowatt kilowatts': 1e-3, 'mw megawatt megawatts': 1, gw: 1e3 },
  energy: { kwh: 1e-3, mwh: 1, gwh: 1e3 },
  time: {
    'sec secs second seconds': 1 / 3600,
    'min mins minute minutes minuten dk dakika': 1 / 60,
    'h hr hrs hour hours hourly saat std stunden heures horas': 1,
    'day days': 24,
  },
  heat: {
    kj: 1e-6,
    mj: 1e-3,
    gj: 1,
    tj: 1e3,
    'btu btus': GJ_A_MMBTU / 1e6,
    kbtu: GJ_A_MMBTU / 1e3,
    // Power system tables write MBtu for a million, though the gas trade means a thousand.
    'mmbtu mmbtus mbtu dth dekatherm': GJ_A_MMBTU,
    'therm therms thm': GJ_A_MMBTU / 10,
    kcal: GJ_A_GCAL / 1e6,
    mcal: GJ_A_GCAL / 1e3,
    gcal: GJ_A_GCAL,
    toe: GJ_A_GCAL * 10,
    tce: GJ_A_GCAL * 7,
  },
  mass: {
    'g gr': 1e-6,
    kg: 1e-3,
    't tonne tonnes ton tons metricton': 1,
    kt: 1e3,
    'lb lbs': TONNES_A_POUND,
    shortton: 2000 * TONNES_A_POUND,
  },
  volume: {
    'm3 sm3 scm': 1,
    nm3: M3_A_NORMAL_M3,
    'l lt litre litres liter liters': 1e-3,
    'gal gallon gallons': 0.003_785_411_784,
    'bbl barrel barrels': 0.158_987_294_928,
    'cf scf ft3': M3_A_CUBIC_FOOT,
    'mcf mscf': 1e3 * M3_A_CUBIC_FOOT,
  },
  share: { '% pct percent percentage': 0.01, 'pu share fraction frac ratio': 1 },
  event: { 'start starts startup stop shutdown': 1 },
  number: {
    'hundred hundreds': 100,
    'k thousand thousands tsd bin': 1e3,
    万: 1e4,
    'lakh lakhs': 1e5,
    'mm mn mio million millions milyon': 1e6,
    'crore crores': 1e7,
    'bn billion': 1e9,
  },
};

export const WORDS = new Map(
  Object.entries(SIZES).flatMap(([kind, sizes]) =>
    Object.entries(sizes).flatMap(([spellings, size]) =>
      spellings.split(' ').map((word) => [word, { kind: kind as Kind, size }] as const),
    ),
  ),
);

const CODES =
  'usd eur gbp try aud cad nzd chf sek nok dkk pln czk huf ron bgn rub uah inr cny jpy krw zar brl mxn sgd idr myr thb php vnd pkr bdt aed sar egp ngn';

/** A sign that several currencies share stands for itself. */
export const CURRENCIES = new Map([
  ...CODES.split(' ').map((code) => [code, code.toUpperCase()] as const),
  ...Object.entries({ '€': 'EUR', euro: 'EUR', euros: 'EUR', '£': 'GBP', '₺': 'TRY', tl: 'TRY', '₹': 'INR' }),
  ...Object.entries({ us$: 'USD', a$: 'AUD', au$: 'AUD', c$: 'CAD', nz$: 'NZD', r$: 'BRL', rmb: 'CNY', yuan: 'CNY' }),
  ...Object.entries({ zł: 'PLN', zl: 'PLN', kc: 'CZK', ft: 'HUF', lei: 'RON', '₩': 'KRW', '₽': 'RUB', '₴': 'UAH' }),
  ...Object.entries({ '₪': 'ILS', '₱': 'PHP', '฿': 'THB', yen: 'JPY', 円: 'JPY', 元: 'CNY', rm: 'MYR', rand: 'ZAR' }),
  ...Object.entries({ $: '$', dollar: '$', dollars: '$', '¥': '', kr: '', rs: '', money: '' }),
]);

/** Parts of a currency: their size, and the currency where only one has them. */
export const SMALL_MONEY = new Map<string, [size: number, currency: string]>([
  ...'c ct cts cent cents ¢ ore øre'.split(' ').map((word): [string, [number, string]] => [word, [0.01, '']]),
  ['uscents', [0.01, 'USD']],
  ['eurocent', [0.01, 'EUR']],
  ['p', [0.01, 'GBP']],
  ['pence', [0.01, 'GBP']],
  ['kurus', [0.01, 'TRY']],
  ['krs', [0.01, 'TRY']],
  ['paise', [0.01, 'INR']],
  ['mills', [0.001, '$']],
]);

/** Letters that multiply only a currency, as in M€ and TEUR. */
export const MONEY_PREFIXES = new Map(Object.entries({ k: 1e3, t: 1e3, m: 1e6, mm: 1e6 }));

/** Whether a MWh is one of fuel burnt, or one sent out. */
export const SIDES = new Map<string, 'fuel' | 'out'>([
  ...'th thermal fuel heat input'.split(' ').map((word) => [word, 'fuel'] as const),
  ...'e el elec electric electrical electricity out sent generated'.split(' ').map((word) => [word, 'out'] as const),
]);

export const HEATING_BASES = new Map<string, 'higher' | 'lower'>([
  ...'hhv gcv'.split(' ').map((word) => [word, 'higher'] as const),
  ...'lhv ncv'.split(' ').map((word) => [word, 'lower'] as const),
]);

/** Words that change no number, as in "% of rated output". */
export const IDLE_WORDS = new Set(
  'in of x co2 net gross max maximum pmax pn pnom nominal rated installed nameplate capacity cap power output summer winter real'.split(
    ' ',
  ),
);
