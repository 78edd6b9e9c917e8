import { periodHours, seriesAt } from '../../basics/series';
import { PERIOD_SLACK } from '../../basics/tolerances';
import { fuelsOfDay } from '../fuel';
import type { ThermalCase, Unit, UnitWindow } from './schema';

/** A unit with all that the scenario says of it. */
export interface UnitTerms {
  unit: Unit;
  /** A unit that has long been off has infinite hours. */
  initial: { on: boolean; hours: number; mw?: number };
  windows: UnitWindow[];
  /** An outage from period 1 overrides the minimum up time and the stop limit. */
  tripped: boolean;
  startCap: number;
  fuelPricePerGj: number;
  co2TonnesPerGj: number;
  periodHours: number;
  periods: number;
}

/** The caps own this list, but a cap on one unit's starts is among that unit's terms. */
interface WithStartCaps {
  scenario: ThermalCase['scenario'] & { startCaps?: { unit: string; starts: number }[] };
}

/** One entry a unit, in the plant's order. */
export function termsOfUnits({ plant, scenario }: Pick<ThermalCase, 'plant'> & WithStartCaps): UnitTerms[] {
  const initial = new Map(scenario.initial?.map((state) => [state.unit, state]));
  const startCaps = new Map(scenario.startCaps?.map((cap) => [cap.unit, cap.starts]));
  const fuels = fuelsOfDay(plant, scenario);
  const windowsByUnit = new Map(plant.units.map((unit): [string, UnitWindow[]] => [unit.name, []]));
  for (const window of scenario.windows ?? []) windowsByUnit.get(window.unit)?.push(window);

  return plant.units.map((unit) => {
    const windows = windowsByUnit.get(unit.name) ?? [];
    const fuel = unit.fuel === undefined ? undefined : fuels.get(unit.fuel);
    return {
      unit,
      initial: initial.get(unit.name) ?? { on: false, hours: Infinity },
      windows,
      tripped: windows.some((window) => window.kind === 'off' && window.from === 1),
      startCap: startCaps.get(unit.name) ?? Infinity,
      fuelPricePerGj: seriesAt(fuel?.pricePerGj ?? 0, 0),
      co2TonnesPerGj: fuel?.co2TonnesPerGj ?? 0,
      periodHours: periodHours(scenario),
      periods: scenario.demandMw.length,
    };
  });
}

/** The unit's maximum in each period, under its outages, derates and fixed outputs. */
export function maximumByPeriod({ unit, windows, periods }: UnitTerms): number[] {
  const maxMw = new Array<number>(periods).fill(unit.maxMw);
  for (const { kind, from, to, mw = 0 } of windows) {
    if (kind === 'on') continue;
    for (let period = from - 1; period < to; period++) maxMw[period] = Math.min(maxMw[period], mw);
  }
  return maxMw;
}

/** Whether a window keeps its unit off: an outage, or a derate below the minimum. */
export function keepsOff(window: UnitWindow, unit: Unit): boolean {
  return window.kind === 'off' || (window.kind === 'derate' && (window.mw ?? 0) < unit.minMw);
}

/** Whether so many hours fall short of a minimum time or a start tier. */
export function fallsShort(hours: number, neededHours: number | undefined, terms: UnitTerms): boolean {
  return hours < (neededHours ?? 0) - PERIOD_SLACK * terms.periodHours;
}

/** The most that the output may rise, and fall, from one period to the next. */
export function rampsMw({ unit, periodHours }: UnitTerms): { up: number; down: number } {
  return {
    up: (unit.rampUpMwPerHour ?? Infinity) * periodHours,
    down: (unit.rampDownMwPerHour ?? Infinity) * periodHours,
  };
}
