import type { Case } from '../../../src-main/model/case';
import { formatNumber } from '../../../src-main/model/words';
import type { Variation } from '../../api';

export type SweepPoint = Extract<Variation, { kind: 'sweep' }>;
export type Swept = Pick<SweepPoint, 'quantity' | 'fuel'>;

export const MOST_STEPS = 41;

export interface SweepChoice extends Swept {
  /** A range to begin with, around the value in force. */
  from: number;
  to: number;
}

const tidy = (value: number) => Number(value.toPrecision(10));

function around(value: number, spanAtZero: number): { from: number; to: number } {
  const half = Math.abs(value) / 2;
  return value === 0 ? { from: 0, to: spanAtZero } : { from: tidy(value - half), to: tidy(value + half) };
}

/** What can move the cost of this case. */
export function sweepChoices({ plant, scenario }: Case): SweepChoice[] {
  const burnt = (plant.fuels ?? []).filter(({ name }) => plant.units.some((unit) => unit.fuel === name && unit.heat));
  const choices = burnt.map(({ name, pricePerGj }): SweepChoice => {
    const price = scenario.fuelPrices?.find(({ fuel }) => fuel === name)?.pricePerGj ?? pricePerGj;
    return {
      quantity: 'fuel-price',
      fuel: name,
      ...around(Array.isArray(price) ? price.reduce((sum, each) => sum + each) / price.length : price, 10),
    };
  });
  if (scenario.demandMw.some((mw) => mw > 0)) choices.unshift({ quantity: 'demand', from: 90, to: 110 });
  if (burnt.some((fuel) => fuel.co2TonnesPerGj)) {
    choices.push({ quantity: 'co2-price', ...around(scenario.co2Price ?? 0, 100) });
  }
  return choices;
}

export function sweptWords({ quantity, fuel }: Swept, currency: string | null): { label: string; unit: string } {
  if (quantity === 'demand') return { label: 'Demand', unit: '% of forecast' };
  const money = currency ?? 'money';
  return quantity === 'co2-price'
    ? { label: 'CO2 price', unit: `${money}/t` }
    : { label: `${fuel} price`, unit: `${money}/GJ` };
}

export function describePoint(point: SweepPoint, currency: string | null): string {
  const { label, unit } = sweptWords(point, currency);
  return `${label} ${formatNumber(point.value)}${unit.startsWith('%') ? '' : ' '}${unit}`;
}

export function sweepFaults({ quantity }: Swept, from = NaN, to = NaN, steps = NaN) {
  const least = quantity === 'fuel-price' ? -Infinity : 0;
  const fromFault = Number.isNaN(from) ? 'Enter a number.' : 'Cannot be negative.';
  return {
    from: from >= least ? undefined : fromFault,
    to: to > from || (Number.isNaN(from) && !Number.isNaN(to)) ? undefined : 'Must be above the first value.',
    steps: Number.isInteger(steps) && steps >= 2 && steps <= MOST_STEPS ? undefined : `Enter 2 to ${MOST_STEPS}.`,
  };
}

/** Evenly spaced, both ends included. */
export function sweepPoints({ quantity, fuel }: Swept, from: number, to: number, steps: number): SweepPoint[] {
  return Array.from({ length: steps }, (_, step) => ({
    kind: 'sweep',
    quantity,
    fuel,
    value: tidy((from * (steps - 1 - step) + to * step) / (steps - 1)),
  }));
}

export function caseAtPoint(base: Case, { quantity, fuel = '', value }: SweepPoint): Case {
  const scenario = { ...base.scenario };
  if (quantity === 'demand') scenario.demandMw = scenario.demandMw.map((mw) => tidy((mw * value) / 100));
  else if (quantity === 'co2-price') scenario.co2Price = value;
  else {
    const others = (scenario.fuelPrices ?? []).filter((price) => price.fuel !== fuel);
    scenario.fuelPrices = [...others, { fuel, pricePerGj: value }];
  }
  return { ...base, scenario };
}
