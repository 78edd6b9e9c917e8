import { periodHours, worthOf } from '../../basics/series';
import { spansWhere, type Span } from '../../basics/spans';
import { sum } from '../../basics/sum';
import { dischargedMwh, storeDays } from '../../features/stores/day';
import type { PlanDay } from '../../plan/plan-day';
import { rounded } from '../rounded';
import { energyBasis, energyPrices, reserveIncomes, type EnergyBasis } from './prices';
import { runsOf, type UnitRun } from './runs';

export interface Margin {
  name: string;
  /** What it gives; for a store, what it discharges. */
  energyMwh: number;
  energyRevenue: number;
  reserveRevenue: number;
  /** For a store, with the worth of the energy that it charges. */
  cost: number;
  margin: number;
}

/** One run of a unit from its start to its stop, as far as it lies within the horizon. */
export interface RunMargin extends UnitRun, Omit<Margin, 'name'> {
  unit: string;
  /** Its cost over its energy; null for a run that gives none. */
  breakEvenPrice: number | null;
  /** Its revenue, that of reserve too, over its energy. */
  earnedPrice: number | null;
}

export interface Margins {
  valuedAt: EnergyBasis;
  /** Money a MWh. */
  energyPrice: number[];
  /** Where the marginal price is undefined, and the highest incremental cost of a running unit stands in, or else 0. */
  unpriced: Span[];
  units: Margin[];
  stores: Margin[];
  /** In the plant's order, and for each unit the earliest first. */
  runs: RunMargin[];
}

/** The rows of the table of margins, the heading of their names, and what a reader needs to know of them. */
export function earnersOf({ units, stores }: Margins): { heading: string; earners: Margin[]; note?: string } {
  if (stores.length === 0) return { heading: 'Unit', earners: units };
  return {
    heading: 'Unit or store',
    earners: [...units, ...stores],
    note: "A store's cost includes the energy that it charges.",
  };
}

const LEAST_ENERGY_MWH = 1e-3;

/** @param incrementalCosts One row a unit and one entry a period. */
export function marginsOf(
  day: PlanDay,
  marginalPrice: (number | null)[],
  incrementalCosts: (number | null)[][],
): Margins {
  const { scenario } = day;
  const hours = periodHours(scenario);
  const known = energyPrices(day, marginalPrice);
  const energyPrice = known.map((price, period) => {
    if (price !== null) return price;
    const running = incrementalCosts.flatMap((costs) => costs[period] ?? []);
    return running.length > 0 ? Math.max(...running) : 0;
  });
  const incomes = reserveIncomes(day);

  /** @param first The period, counted from 0, of the first of `mw`. */
  function earnings(name: string, mw: number[], cost: number, first = 0): Omit<Margin, 'name'> {
    const within = (values: number[] = []) => values.slice(first, first + mw.length);
    const energyRevenue = worthOf(mw, within(energyPrice), scenario);
    const reserveRevenue = sum(within(incomes.get(name)));
    const margin = energyRevenue + reserveRevenue - cost;
    return {
      energyMwh: rounded(hours * sum(mw)),
      energyRevenue: rounded(energyRevenue),
      reserveRevenue: rounded(reserveRevenue),
      cost: rounded(cost),
      margin: rounded(margin),
    };
  }

  return {
    valuedAt: energyBasis(day),
    energyPrice,
    unpriced: spansWhere(known.length, (period) => known[period] === null),
    units: day.unitSummaries.map(({ name, cost }, index) => ({ name, ...earnings(name, day.units[index].mw, cost) })),
    stores: storeDays(day).map((store) => {
      const [givenMw, takenMw] = [1, -1].map((sign) => store.mw.map((mw) => Math.max(sign * mw, 0)));
      const cost = worthOf(takenMw, energyPrice, scenario) + store.costPerMwh * dischargedMwh(store, hours);
      return { name: store.name, ...earnings(store.name, givenMw, cost) };
    }),
    runs: day.units.flatMap((unitDay) =>
      runsOf(day, unitDay).map(({ run, cost, output }) => {
        const { name } = unitDay.unit;
        const earned = earnings(name, unitDay.mw.slice(output.from - 1, output.to), cost, output.from - 1);
        const perMwh = (money: number) =>
          earned.energyMwh < LEAST_ENERGY_MWH ? null : rounded(money / earned.energyMwh);
        return {
          unit: name,
          ...run,
          ...earned,
          breakEvenPrice: perMwh(cost),
          earnedPrice: perMwh(cost + earned.margin),
        };
      }),
    ),
  };
}
