import { periodHours, seriesAt, type Series } from '../../basics/series';
import { PERIOD_SLACK, UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { fuelsOfDay, type FuelOfDay } from '../fuel/prices';
import { factorSeries } from './ambient';
import { settingsOf } from './modes';
import type { InitialState, Mode, ThermalCase, Unit, UnitWindow } from './schema';

/** A unit with all that the scenario says of it. */
export interface UnitTerms {
  unit: Unit;
  /** A unit that has long been off has infinite hours. */
  initial: Omit<InitialState, 'unit'>;
  windows: UnitWindow[];
  /** An outage from period 1 overrides all that would keep the unit on, and its run-down. */
  tripped: boolean;
  startCap: number;
  /** All of the plant's fuels, at the day's prices. */
  fuels: Map<string, FuelOfDay>;
  /** What the day's temperature does to the maximum, and to the heat curve. */
  maxFactor: Series;
  heatFactor: Series;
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
    return {
      unit,
      initial: initial.get(unit.name) ?? { on: false, hours: Infinity },
      windows,
      tripped: windows.some((window) => window.kind === 'off' && window.from === 1),
      startCap: startCaps.get(unit.name) ?? Infinity,
      fuels,
      maxFactor: factorSeries(unit.ambient, 'maxFactor', scenario.ambientCelsius),
      heatFactor: factorSeries(unit.ambient, 'heatFactor', scenario.ambientCelsius),
      periodHours: periodHours(scenario),
      periods: scenario.demandMw.length,
    };
  });
}

/**
 * The unit's maximum in each period, at the day's temperature and under its outages, derates and fixed outputs. It is
 * that of its mode, where it is in one.
 */
export function maximumByPeriod(terms: UnitTerms & { modes?: (Mode | undefined)[] }): number[] {
  const { unit, modes, maxFactor, windows, periods } = terms;
  const maxMw: number[] = [];
  for (let period = 0; period < periods; period++)
    maxMw.push((modes?.[period] ?? unit).maxMw * seriesAt(maxFactor, period));
  for (const { kind, from, to, mw = 0 } of windows) {
    if (kind === 'on') continue;
    for (let period = from - 1; period < to; period++) maxMw[period] = Math.min(maxMw[period], mw);
  }
  return maxMw;
}

/** Whether the temperature of a period puts the maximum below the minimum, in every mode. */
export function isTooWarm({ unit, maxFactor }: UnitTerms, period: number): boolean {
  const factor = seriesAt(maxFactor, period);
  return factor < 1 && settingsOf(unit).every(({ minMw, maxMw }) => maxMw * factor < minMw - UNIT_TOLERANCE_MW);
}

export function isInWindow({ windows }: UnitTerms, kind: UnitWindow['kind'], period: number): boolean {
  for (let k = 0; k < windows.length; k++)
    if (windows[k].kind === kind && windows[k].from <= period + 1 && period < windows[k].to) return true;
  return false;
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
