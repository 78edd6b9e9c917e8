import { CAPS, type Row, type RowTable } from '../../problem/rows';
import type { Allowed } from '../../problem/schedule';
import type { UnitCurve } from './curve';

/** A unit with every time in periods and every rate and cost per period. */
export interface SolverUnit {
  rows: RowTable;
  minMw: number;
  maxMw: number;
  lowMw: Float64Array;
  highMw: Float64Array;
  /** Windows and what is left of the minimum times at the start. Its regions are the convex stretches of the curve. */
  allowed: Allowed;
  cost: UnitCurve;
  /** GJ a period, on the breakpoints of `cost`. Present where a cap counts it. */
  heat?: UnitCurve;
  fuel?: string;
  caps: CapTerm[];
  /** Stretches of output on which both curves are convex, as pairs of breakpoint indices. */
  convexStretches: [number, number][];
  /** Finite: an absent ramp is one too wide to bind. */
  rampUpMw: number;
  rampDownMw: number;
  startLimitMw: number;
  stopLimitMw: number;
  minUp: number;
  minDown: number;
  /** Both columns rising; the first tier has `after` 0. */
  startTiers: { after: number; cost: number }[];
  /** For a unit that begins off: what its first start costs in each period. */
  firstStartCost: Float64Array;
  stopCost: number;
  /** Infinity where no cap can bind. */
  maxStarts: number;
  initiallyOn: boolean;
  initialMw?: number;
  /** Whether only the output within one ramp counts as reserve. */
  reserveIsRamped: boolean;
}

/** What a GJ burnt within a cap's periods takes from its row. */
export interface CapTerm {
  row: Row;
  perGj: number;
}

export function capTermsOf(rows: RowTable, fuel: string | undefined): CapTerm[] {
  if (fuel === undefined) return [];
  return rows.of(CAPS).flatMap((row) => {
    const perGj = row.weights?.get(fuel);
    return perGj ? [{ row, perGj }] : [];
  });
}

/** Stretches past this many share one bit of `Allowed`: branching finer than that gains next to nothing. */
export const STRETCH_BITS = 7;

export function bitOfStretch(stretch: number): number {
  return 2 << Math.min(stretch, STRETCH_BITS - 1);
}

export function startCostAfter(unit: SolverUnit, periodsOff: number): number {
  let tier = unit.startTiers.length - 1;
  while (tier > 0 && unit.startTiers[tier].after > periodsOff) tier--;
  return unit.startTiers[tier].cost;
}
