import { periodHours, seriesAt, type Series } from '../../case';
import { curveAt } from './curve';
import type { CostByKind, UnitSummary } from '../../explain/explanation';
import type { PlanDay } from '../../plan/plan-day';
import { sum } from '../../basics/sum';
import { switchCost, type UnitDay } from './unit-day';

/** Rule 8: the plan's cost on the true curves, by kind and by unit. */
export function pricePlan(day: PlanDay): { cost: number; costByKind: CostByKind; unitSummaries: UnitSummary[] } {
  const { market, co2Price = 0 } = day.scenario;
  const unitSummaries = day.units.map((unit) => summariseUnit(unit, co2Price));
  const ofUnits = (kind: keyof UnitSummary['costByKind']) => sum(unitSummaries.map((unit) => unit.costByKind[kind]));
  const worth = (tradedMw: number[], price: Series = 0) =>
    periodHours(day.scenario) * sum(tradedMw.map((mw, period) => mw * seriesAt(price, period)));
  const costByKind = {
    running: ofUnits('running'),
    fuel: ofUnits('fuel'),
    co2: ofUnits('co2'),
    starts: ofUnits('starts'),
    stops: ofUnits('stops'),
    purchases: worth(day.boughtMw, market?.buy?.price),
    sales: 0 - worth(day.soldMw, market?.sell?.price),
  };
  return { cost: sum(Object.values(costByKind)), costByKind, unitSummaries };
}

function summariseUnit(day: UnitDay, co2Price: number): UnitSummary {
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
