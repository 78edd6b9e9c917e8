import { sum } from '../../basics/sum';
import { runningGj, startGj, type Burn } from './burn';
import { curveAt } from './curve';
import { fuelsBurntBy, startFuelOf } from './modes';
import type { Passage } from './passages';
import type { Mode } from './schema';
import { switchCost } from './switches';
import { settingIn, type UnitDay } from './unit-day';

export const UNIT_COST_KINDS = {
  running: 'Running',
  fuel: 'Fuel',
  co2: 'CO2',
  starts: 'Starts',
  stops: 'Stops',
  transitions: 'Changes of mode',
};

/** `transitions` is there only where a transition has a cost. */
export type UnitCosts = Record<Exclude<keyof typeof UNIT_COST_KINDS, 'transitions'>, number> & { transitions?: number };

export interface ModeSummary {
  name: string;
  hoursRun: number;
  energyMwh: number;
  fuel?: string;
  fuelGj: number;
}

/** Each optional key is there only for a unit with the rule that it is about. */
export interface UnitSummary {
  name: string;
  cost: number;
  costByKind: UnitCosts;
  /** With that of run-ups and run-downs. */
  energyMwh: number;
  starts: number;
  hoursRun: number;
  /** With that of starts. */
  fuelGj: number;
  co2Tonnes: number;
  startFuelGj?: number;
  runUpMwh?: number;
  runDownMwh?: number;
  /** For a unit with modes or start fuel: `fuelGj` by the fuel. */
  fuels?: { name: string; gj: number }[];
  modes?: ModeSummary[];
  modeChanges?: number;
}

export function costOfUnits(summaries: UnitSummary[]): UnitCosts {
  const total = (kind: keyof UnitCosts) => sum(summaries.map(({ costByKind }) => costByKind[kind] ?? 0));
  return {
    running: total('running'),
    fuel: total('fuel'),
    co2: total('co2'),
    starts: total('starts'),
    stops: total('stops'),
    ...(summaries.some(({ costByKind }) => 'transitions' in costByKind) && { transitions: total('transitions') }),
  };
}

/** What a unit gives, burns and costs, on its true curves. */
export function summariseUnit(day: UnitDay, burn: Burn, co2Price: number): UnitSummary {
  const { unit, on, mw, periodHours: hours } = day;
  let running = 0;
  let energyMwh = 0;
  let periodsRun = 0;
  for (let period = 0; period < on.length; period++) {
    if (on[period] === 0) continue;
    const { cost } = settingIn(day, period);
    if (cost) running += hours * curveAt(cost, mw[period]);
    energyMwh += hours * mw[period];
    periodsRun++;
  }
  const { fuelGj, fuelCost, co2Tonnes } = priceBurn(day, burn);
  const starts = day.switches.filter(({ kind }) => kind === 'start');
  const stops = day.switches.filter(({ kind }) => kind === 'stop');
  const changes = [...day.modeExits.values()].filter(({ to }) => to);
  const costByKind = {
    running,
    fuel: fuelCost,
    co2: co2Tonnes * co2Price,
    starts: sum(starts.map((start) => switchCost(day, start))),
    stops: sum(stops.map((stop) => switchCost(day, stop))),
    ...(unit.transitions?.some(({ cost }) => cost) && {
      transitions: sum(changes.map(({ transition }) => transition?.cost ?? 0)),
    }),
  };
  const [runUpMwh, runDownMwh] = [energyOf(day, 'run-up'), energyOf(day, 'run-down')];
  const burnsToStart = startFuelOf(unit) !== undefined;
  return {
    name: unit.name,
    cost: sum(Object.values(costByKind)),
    costByKind,
    energyMwh: energyMwh + runUpMwh + runDownMwh,
    starts: starts.length,
    hoursRun: periodsRun * hours,
    fuelGj,
    co2Tonnes,
    ...(burnsToStart && { startFuelGj: sum(starts.map((start) => startGj(day, start))) }),
    ...(unit.startCosts?.some(({ runUp }) => runUp?.length) && { runUpMwh }),
    ...(!!unit.runDown?.length && { runDownMwh }),
    ...((unit.modes || burnsToStart) && {
      fuels: fuelsBurntBy(unit).map((name) => ({ name, gj: sum(burn.get(name) ?? []) })),
    }),
    ...(unit.modes && { modes: unit.modes.map((mode) => summariseMode(day, mode)), modeChanges: changes.length }),
  };
}

function priceBurn({ fuels }: UnitDay, burn: Burn): { fuelGj: number; fuelCost: number; co2Tonnes: number } {
  const total = { fuelGj: 0, fuelCost: 0, co2Tonnes: 0 };
  for (const [name, byPeriod] of burn) {
    const { pricePerGj: price = 0, co2TonnesPerGj = 0 } = fuels.get(name) ?? {};
    const gj = sum(byPeriod);
    total.fuelGj += gj;
    total.fuelCost += Array.isArray(price) ? sum(byPeriod.map((value, period) => value * price[period])) : gj * price;
    total.co2Tonnes += gj * co2TonnesPerGj;
  }
  return total;
}

function energyOf({ passageIn, mw, periodHours }: UnitDay, kind: Passage['kind']): number {
  return periodHours * sum([...passageIn].map(([period, passage]) => (passage.kind === kind ? mw[period] : 0)));
}

function summariseMode(day: UnitDay, mode: Mode): ModeSummary {
  const periods = [...day.modes.keys()].filter((period) => day.modes[period] === mode);
  return {
    name: mode.name,
    hoursRun: periods.length * day.periodHours,
    energyMwh: sum(periods.map((period) => day.mw[period])) * day.periodHours,
    ...(mode.heat && { fuel: mode.fuel }),
    fuelGj: sum(periods.map((period) => runningGj(day, period))),
  };
}
