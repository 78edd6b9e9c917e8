import type { Plan } from '../plan';
import { linesInPlan, powerLines } from '../plan/parts';

export interface UnitReadings {
  name: string;
  mw: number[];
  /** Only where the file states them. */
  on?: (0 | 1)[];
  mode?: (string | null)[];
}

/** Mean MW in each of a case's first so many periods, noise and all. */
export interface MeterReadings {
  periods: number;
  /** A unit that is not listed has no meter. */
  units: UnitReadings[];
  /** The plan's other parts, each under its header in an exported schedule. */
  parts: { column: string; mw: number[] }[];
}

const TOLERANCE_SHARE = 0.01;
const LEAST_TOLERANCE_MW = 0.5;
const MOST_TOLERANCE_SHARE = 0.05;

/** How far the meter of something of this size may be out. */
export function meterToleranceMw(sizeMw: number): number {
  return Math.min(Math.max(TOLERANCE_SHARE * sizeMw, LEAST_TOLERANCE_MW), MOST_TOLERANCE_SHARE * sizeMw);
}

/** What perfect meters would read of a plan that was followed. */
export function readingsOfPlan(plan: Plan): MeterReadings {
  return {
    periods: plan.units[0].mw.length,
    units: plan.units.map(({ name, mw, on, mode }) => ({ name, mw, on, ...(mode && { mode }) })),
    parts: powerLines(linesInPlan(plan)).map(({ column, values }) => ({ column, mw: values })),
  };
}

function sliceReadings(readings: MeterReadings, first: number, end: number): MeterReadings {
  const cut = <Value>(values: Value[]) => values.slice(first, end);
  return {
    periods: Math.min(end, readings.periods) - first,
    units: readings.units.map(({ name, mw, on, mode }) => ({
      name,
      mw: cut(mw),
      ...(on && { on: cut(on) }),
      ...(mode && { mode: cut(mode) }),
    })),
    parts: readings.parts.map(({ column, mw }) => ({ column, mw: cut(mw) })),
  };
}

export const firstReadings = (readings: MeterReadings, periods: number) => sliceReadings(readings, 0, periods);

/** Those that remain after so many periods. */
export const readingsFrom = (readings: MeterReadings, periodsDone: number) =>
  sliceReadings(readings, periodsDone, Infinity);
