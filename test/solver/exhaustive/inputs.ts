import type { Case, Series, Unit } from '../../../src-main/model/case';

export type Mode = Omit<Unit['modes'][number], 'name'> & { name?: string };

/** What sums of hours may be out by. */
export const HAIR = 1e-9;

export const at = (series: Series, period: number) => (Array.isArray(series) ? series[period] : series);
export const hoursOf = ({ scenario }: Case) => scenario.periodMinutes / 60;
export const total = (amounts: number[]) => amounts.reduce((sum, amount) => sum + amount, 0);

export function product<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
}

/** A unit without modes has one, without a name. */
export const modesOf = ({ modes, minMw, maxMw, cost, fuel, heat }: Unit): Mode[] =>
  modes ?? [{ minMw, maxMw, cost, fuel, heat }];

export const initialOf = ({ scenario }: Case, name: string) => scenario.initial?.find(({ unit }) => unit === name);

/** `period` counts from 0, and a span from 1. */
export const covers = ({ from = 1, to = Infinity }: { from?: number; to?: number }, period: number) =>
  from <= period + 1 && period + 1 <= to;

export const windowsIn = ({ scenario }: Case, unit: Unit, period: number) =>
  (scenario.windows ?? []).filter((window) => window.unit === unit.name && covers(window, period));

export const co2TonnesPerGj = ({ plant }: Case, fuel?: string) =>
  plant.fuels?.find(({ name }) => name === fuel)?.co2TonnesPerGj ?? 0;

/** Of a GJ, with its CO2. */
export function heatPrice(tiny: Case, fuel: string | undefined, period: number): number {
  const { plant, scenario } = tiny;
  const priced =
    scenario.fuelPrices?.find((one) => one.fuel === fuel) ?? plant.fuels?.find(({ name }) => name === fuel);
  return priced ? at(priced.pricePerGj, period) + (scenario.co2Price ?? 0) * co2TonnesPerGj(tiny, fuel) : 0;
}

export function ambientFactor({ scenario }: Case, { ambient }: Unit, key: 'maxFactor' | 'heatFactor', period: number) {
  if (scenario.ambientCelsius === undefined || !ambient?.length) return 1;
  const celsius = at(scenario.ambientCelsius, period);
  const colder = ambient.filter((row) => row.celsius <= celsius).pop() ?? ambient[0];
  const warmer = ambient.find((row) => row.celsius > celsius) ?? colder;
  const share = colder === warmer ? 0 : (celsius - colder.celsius) / (warmer.celsius - colder.celsius);
  return (colder[key] ?? 1) + share * ((warmer[key] ?? 1) - (colder[key] ?? 1));
}
