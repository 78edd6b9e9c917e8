import { sum } from '../../basics/sum';
import { curveAt } from './curve';
import { switchCost, type UnitDay } from './unit-day';

export const UNIT_COST_KINDS = { running: 'Running', fuel: 'Fuel', co2: 'CO2', starts: 'Starts', stops: 'Stops' };

export type UnitCosts = Record<keyof typeof UNIT_COST_KINDS, number>;

export interface UnitSummary {
  name: string;
  cost: number;
  costByKind: UnitCosts;
  energyMwh: number;
  starts: number;
  hoursRun: number;
  fuelGj: number;
  co2Tonnes: number;
}

export function costOfUnits(summaries: UnitSummary[]): UnitCosts {
  const total = (kind: keyof UnitCosts) => sum(summaries.map(({ costByKind }) => costByKind[kind]));
  return {
    running: total('running'),
    fuel: total('fuel'),
    co2: total('co2'),
    starts: total('starts'),
    stops: total('stops'),
  };
}

/** What a unit gives, burns and costs, on its true curves. */
export function summariseUnit(day: UnitDay, co2Price: number): UnitSummary {
  const { unit, on, mw, periodHours: hours } = day;
  let running = 0;
  let fuelGj = 0;
  let energyMwh = 0;
  let periodsRun = 0;
  for (let period = 0; period < on.length; period++) {
    if (on[period] === 0) continue;
    if (unit.cost) running += hours * curveAt(unit.cost, mw[period]);
    if (unit.heat) fuelGj += hours * curveAt(unit.heat, mw[period]);
    energyMwh += hours * mw[period];
    periodsRun++;
  }
  const co2Tonnes = fuelGj * day.co2TonnesPerGj;
  const starts = day.switches.filter(({ kind }) => kind === 'start');
  const stops = day.switches.filter(({ kind }) => kind === 'stop');
  const costByKind = {
    running,
    fuel: fuelGj * day.fuelPricePerGj,
    co2: co2Tonnes * co2Price,
    starts: sum(starts.map((start) => switchCost(day, start))),
    stops: sum(stops.map((stop) => switchCost(day, stop))),
  };
  const cost = sum(Object.values(costByKind));
  return {
    name: unit.name,
    cost,
    costByKind,
    energyMwh,
    starts: starts.length,
    hoursRun: periodsRun * hours,
    fuelGj,
    co2Tonnes,
  };
}
