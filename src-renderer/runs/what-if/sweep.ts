import { sum } from '../../../src-main/model/basics/sum';
import type { Case, Scenario, Series, Unit } from '../../../src-main/model/case';
import { fuelsOfDay } from '../../../src-main/model/features/fuel/prices';
import { measureLabel, priceInGj, pricePerMeasure } from '../../../src-main/model/features/fuel/measures';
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

const asList = (series: Series) => [series].flat();
const meanOf = (series: Series) => sum(asList(series)) / asList(series).length;
const varies = (series: Series) => new Set(asList(series)).size > 1;
const mapped = (series: Series, change: (value: number) => number): Series =>
  typeof series === 'number' ? tidy(change(series)) : series.map((value) => tidy(change(value)));

const fuelIn = ({ plant, scenario }: Case, name = '') => fuelsOfDay(plant, scenario).get(name);

function burns(unit: Unit, fuel: string): boolean {
  const toStart = (unit.startFuel ?? unit.fuel) === fuel && !!unit.startCosts?.some(({ fuelGj }) => fuelGj);
  return toStart || (unit.modes ?? [unit]).some((mode) => mode.fuel === fuel && mode.heat);
}

/** What can move the cost of this case. */
export function sweepChoices({ plant, scenario }: Case): SweepChoice[] {
  const burnt = [...fuelsOfDay(plant, scenario).values()].filter(({ name }) =>
    plant.units.some((unit) => burns(unit, name)),
  );
  const choices = burnt.map((fuel): SweepChoice => {
    const mean = pricePerMeasure(fuel, meanOf(fuel.pricePerGj));
    const price = varies(fuel.pricePerGj) ? Number(mean.toPrecision(2)) : mean;
    return { quantity: 'fuel-price', fuel: fuel.name, ...around(price, tidy(pricePerMeasure(fuel, 10))) };
  });
  if (scenario.demandMw.some((mw) => mw > 0)) choices.unshift({ quantity: 'demand', from: 90, to: 110 });
  if (burnt.some((fuel) => fuel.co2TonnesPerGj)) {
    choices.push({ quantity: 'co2-price', ...around(scenario.co2Price ?? 0, 100) });
  }
  if (scenario.market?.buy || scenario.market?.sell) choices.push({ quantity: 'market-price', from: 70, to: 130 });
  return choices;
}

/** `remark` says what a step changes beside the one value. */
export function sweptWords(
  { quantity, fuel = '' }: Swept,
  swept: Case,
): { label: string; unit: string; remark?: string } {
  const money = swept.plant.currency ?? 'money';
  if (quantity === 'demand') return { label: 'Demand', unit: '% of forecast' };
  if (quantity === 'co2-price') return { label: 'CO2 price', unit: `${money}/t` };
  if (quantity === 'market-price') {
    const { buy, sell } = swept.scenario.market ?? {};
    const remark = buy && sell && 'The prices of purchases and of sales are scaled together.';
    return { label: 'Market price', unit: '% of forecast', remark };
  }
  const priced = fuelIn(swept, fuel);
  const byPeriod = priced && varies(priced.pricePerGj);
  const hasContract = swept.scenario.takeOrPay?.some((contract) => contract.fuel === fuel);
  const remarks = [
    byPeriod && "Each period's price moves by the same amount.",
    hasContract && 'Where the price falls below that of its take-or-pay, what is not taken costs the lower price.',
  ];
  return {
    label: `${fuel} ${byPeriod ? 'mean price' : 'price'}`,
    unit: `${money}/${measureLabel(priced ?? {})}`,
    remark: remarks.filter(Boolean).join(' ') || undefined,
  };
}

export function describePoint(point: SweepPoint, swept: Case): string {
  const { label, unit } = sweptWords(point, swept);
  return `${label} ${formatNumber(point.value, 4)}${unit.startsWith('%') ? '' : ' '}${unit}`;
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

/** @param price In the fuel's own measure; the mean, where it has a price a period. */
function withFuelPrice(base: Case, name: string, price: number): Partial<Scenario> {
  const fuel = fuelIn(base, name);
  if (!fuel) return {};
  const { fuelPrices = [], takeOrPay } = base.scenario;
  const shift = priceInGj(fuel, price) - meanOf(fuel.pricePerGj);
  const pricePerGj = varies(fuel.pricePerGj) ? mapped(fuel.pricePerGj, (was) => was + shift) : priceInGj(fuel, price);
  // No contract may ask more for fuel that is left than for fuel that is burnt.
  const contracts = takeOrPay?.map((contract) => {
    if (contract.fuel !== name) return contract;
    const prices =
      typeof pricePerGj === 'number' ? [pricePerGj] : pricePerGj.slice((contract.from ?? 1) - 1, contract.to);
    return { ...contract, pricePerGj: Math.max(Math.min(contract.pricePerGj, ...prices), 0) };
  });
  return {
    fuelPrices: [...fuelPrices.filter((each) => each.fuel !== name), { fuel: name, pricePerGj }],
    ...(contracts && { takeOrPay: contracts }),
  };
}

function changeAt(base: Case, { quantity, fuel = '', value }: SweepPoint): Partial<Scenario> {
  const { demandMw, market = {} } = base.scenario;
  const scaled = (amount: number) => tidy((amount * value) / 100);
  if (quantity === 'demand') return { demandMw: demandMw.map(scaled) };
  if (quantity === 'co2-price') return { co2Price: value };
  if (quantity === 'fuel-price') return withFuelPrice(base, fuel, value);
  const trades = Object.entries(market).map(([side, trade]) => [
    side,
    { ...trade, price: mapped(trade.price, scaled) },
  ]);
  return { market: Object.fromEntries(trades) };
}

export function caseAtPoint(base: Case, point: SweepPoint): Case {
  return { ...base, scenario: { ...base.scenario, ...changeAt(base, point) } };
}
