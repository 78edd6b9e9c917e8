import { periodHours, worthOf } from '../../basics/series';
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
  /** Money a MWh. Energy earns nothing in a period in which this is null. */
  energyPrice: (number | null)[];
  units: Margin[];
  stores: Margin[];
  /** In the plant's order, and for each unit the earliest first. */
  runs: RunMargin[];
}

const LEAST_ENERGY_MWH = 1e-3;

export function marginsOf(day: PlanDay, marginalPrice: (number | null)[]): Margins {
  const { scenario } = day;
  const hours = periodHours(scenario);
  const energyPrice = energyPrices(day, marginalPrice);
  const known = energyPrice.map((price) => price ?? 0);
  const incomes = reserveIncomes(day);

  /** @param first The period, counted from 0, of the first of `mw`. */
  function earnings(name: string, mw: number[], cost: number, first = 0): Omit<Margin, 'name'> {
    const within = (values: number[] = []) => values.slice(first, first + mw.length);
    const energyRevenue = worthOf(mw, within(known), scenario);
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
    units: day.unitSummaries.map(({ name, cost }, index) => ({ name, ...earnings(name, day.units[index].mw, cost) })),
    stores: storeDays(day).map((store) => {
      const [givenMw, takenMw] = [1, -1].map((sign) => store.mw.map((mw) => Math.max(sign * mw, 0)));
      const cost = worthOf(takenMw, known, scenario) + store.costPerMwh * dischargedMwh(store, hours);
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
