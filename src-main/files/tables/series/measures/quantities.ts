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
  /** For each dimension that it can be read from, the further factor for a row of so many minutes. */
  from: Partial<Record<Dimension, (minutes: number) => number | undefined>>;
  /** The measures offered, with a label where the measure alone would not do. */
  offered: [unit: string, label?: string][];
}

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
    from: { price: () => 1 },
    offered: [
      ['/MWh', 'A MWh'],
      ['/kWh', 'A kWh'],
      ['ct/kWh', 'Cents a kWh'],
      ['ct/MWh', 'Cents a MWh'],
      ['1000/MWh', 'Thousands a MWh'],
    ],
  },
} satisfies Record<string, Quantity>;
