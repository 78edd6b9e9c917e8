import type { FuelMeasure } from '../../../../model/features/fuel/measures';
import type { Dimension } from './measure';

/** What a kind of series measures, and the ways in which files state it. */
export interface Quantity {
  /** The measure that Stoker keeps, as `--unit` takes it, as a heading, and in a sentence. */
  unit: string;
  heading: string;
  inWords: string;
  /** The measure of its sum over time, where that means anything. */
  totalUnit?: string;
  isMoney?: boolean;
  mayBeNegative?: boolean;
  /** No measure of it is so usual that it can be taken unasked. */
  mustBeStated?: boolean;
  /** A row of a whole day gives its value to each of the day's hours. */
  spreadsDays?: boolean;
  /** Beyond these, a value is in another measure or marks a gap. */
  range?: [least: number, most: number];
  /** For the dimensions whose zero is not Stoker's: where that lies on them. */
  zeros?: Partial<Record<Dimension, number>>;
  /** For a price of fuel: what each dimension is a price for. */
  fuelMeasures?: Partial<Record<Dimension, FuelMeasure>>;
  /** For each dimension that it can be read from, the further factor for a row of so many minutes. */
  from: Partial<Record<Dimension, (minutes: number) => number | undefined>>;
  /** The measures offered, with a label where the measure alone would not do. */
  offered: [unit: string, label?: string][];
}

const FUEL_PRICES: Partial<Record<Dimension, FuelMeasure>> = {
  price: 'MWh',
  'price a MWh': 'MWh',
  'price a GJ': 'GJ',
  'price a MMBtu': 'MMBtu',
  'price a t': 't',
  'price a Sm3': 'Sm3',
};

export const QUANTITIES = {
  power: {
    unit: 'MW',
    heading: 'MW',
    inWords: 'MW',
    totalUnit: 'MWh',
    from: {
      power: () => 1,
      energy: (minutes) => 60 / minutes,
      // People write MW/h for MW and for MWh, which agree only in rows of an hour.
      'power an hour': (minutes) => (minutes === 60 ? 1 : undefined),
      share: () => 1,
    },
    offered: [
      ['MW'],
      ['kW'],
      ['GW'],
      ['MWh'],
      ['kWh'],
      ['GWh'],
      ['W'],
      ['Wh'],
      ['100 kW', 'Hundreds of kW'],
      ['10 MW', 'Tens of MW (万kW)'],
      ['10 MWh', 'Tens of MWh (万kWh)'],
      ['100 MW', 'Hundreds of MW'],
      ['%', 'Percent of a size'],
      ['share', 'Share of a size, 0 to 1'],
    ],
  },
  price: {
    unit: '/MWh',
    heading: 'Price a MWh',
    inWords: 'a price a MWh',
    isMoney: true,
    mayBeNegative: true,
    from: { price: () => 1, 'price a MW': (minutes) => 60 / minutes },
    offered: [
      ['/MWh', 'A MWh'],
      ['/kWh', 'A kWh'],
      ['ct/kWh', 'Cents a kWh'],
      ['ct/MWh', 'Cents a MWh'],
      ['1000/MWh', 'Thousands a MWh'],
      ['/MW', "A MW for the row's time"],
    ],
  },
  temperature: {
    unit: '°C',
    heading: '°C',
    inWords: '°C',
    mayBeNegative: true,
    mustBeStated: true,
    spreadsDays: true,
    range: [-70, 65],
    from: { celsius: () => 1, fahrenheit: () => 5 / 9, kelvin: () => 1 },
    zeros: { fahrenheit: 32, kelvin: 273.15 },
    offered: [['°C'], ['°F'], ['K'], ['0.1 °C', 'Tenths of °C']],
  },
  fuelPrice: {
    unit: '/GJ',
    heading: 'Price a GJ',
    inWords: 'a price a GJ',
    isMoney: true,
    mayBeNegative: true,
    mustBeStated: true,
    spreadsDays: true,
    from: Object.fromEntries(Object.keys(FUEL_PRICES).map((dimension) => [dimension, () => 1])),
    fuelMeasures: FUEL_PRICES,
    offered: [
      ['/GJ', 'A GJ'],
      ['/MWh', 'A MWh'],
      ['/MMBtu', 'An MMBtu'],
      ['/therm', 'A therm'],
      ['p/therm', 'Pence a therm'],
      ['ct/kWh', 'Cents a kWh'],
      ['/t', 'A tonne'],
      ['/Sm3', 'A Sm³'],
      ['/1000 Sm3', 'A thousand Sm³'],
    ],
  },
} satisfies Record<string, Quantity>;
