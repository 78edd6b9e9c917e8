import type { UnitCurve } from '../../math/curve';
import type { Row, RowFamily, RowTable } from '../../problem/rows';
import type { Allowed } from '../../problem/schedule';
import type { Holding } from '../products/holdings';
import type { OpenEnds } from './open-ends';

/** A unit with every time in periods and every rate and cost per period. A schedule's state is its mode plus one. */
export interface SolverUnit {
  name: string;
  rows: RowTable;
  minMw: number;
  maxMw: number;
  /** A unit that has none in the case has one here. */
  modes: SolverMode[];
  /** Windows, and what the time before the horizon still holds it to. */
  allowed: Allowed;
  /** Finite: an absent ramp is one too wide to bind. */
  rampUpMw: number;
  rampDownMw: number;
  startLimitMw: number;
  stopLimitMw: number;
  minUp: number;
  minDown: number;
  /** From hot to cold. */
  startTiers: StartTier[];
  startFuel: Burn;
  /** What a start takes from each crew's rows. */
  crews: RowTerm[];
  stopCost: number;
  /** Mean output in each period after a stop. */
  runDownMw: number[];
  /** For each period and the end, how many before it are closed to a run-up or a run-down. */
  closedBefore: Int32Array;
  /** Infinity where no cap can bind. */
  maxStarts: number;
  before: Before;
  /** For a unit within a stage. */
  ends: OpenEnds | undefined;
  holdings: Holding[];
  responseLimits: ResponseLimit[];
  /** Periods after a stop before it can hold reserve while off. */
  readyAfter: number;
  /** Whether only the output within one ramp counts as reserve. */
  reserveIsRamped: boolean;
}

/** What the time before the horizon, or outside a window, leaves to a unit. */
export interface Before {
  /** 0 for off. A unit that trips counts as off. */
  state: number;
  mw?: number;
  /** For a unit that is off: the tier of a first start in each period, or `NO_START`. */
  firstTier: Int8Array;
  /** Whether the first start's run-up is already in `carriedMw`. */
  isRunningUp: boolean;
  /** The output of run-ups and run-downs that no decision can change. */
  carriedMw?: Float64Array;
  /** The first period in which it can hold reserve without having run. */
  readyAt: number;
  /** The stop of a trip. */
  carriedCost: number;
}

/** Off, with nothing under way. */
export function offBefore(firstTier: Int8Array): Before {
  return { state: 0, mw: undefined, firstTier, isRunningUp: false, readyAt: 0, carriedMw: undefined, carriedCost: 0 };
}

/** The holdings of one direction that must be given within some time, and what the ramp allows them together. */
export interface ResponseLimit {
  members: number[];
  mw: number;
}

export const NO_START = -1;

export interface SolverMode {
  name?: string;
  minMw: number;
  maxMw: number;
  lowMw: Float64Array;
  highMw: Float64Array;
  /** By period, all on the same breakpoints. */
  cost: UnitCurve[];
  /** GJ a period, on those breakpoints too. Present where a cap counts it. */
  heat?: UnitCurve[];
  burn: Burn;
  /** The outputs at which it may run, cut so that every curve is convex on each stretch. */
  stretches: Stretch[];
  /** Those of all its stretches. */
  bits: number;
  minPeriods: number;
  canStart: boolean;
  canStop: boolean;
  changes: ModeChange[];
}

export interface Stretch {
  fromMw: number;
  toMw: number;
  /** Its bit of `Allowed`. Where there are too many stretches, the last ones share a bit. */
  bit: number;
}

export interface ModeChange {
  to: number;
  cost: number;
  jumpMw: number;
}

export interface StartTier {
  /** Periods off from which it applies; 0 for the first. */
  after: number;
  /** The fewest periods off that a start in it needs, with room for the run-down and its run-up. */
  leastOff: number;
  cost: number;
  fuelGj: number;
  /** Mean output in each period before the start. */
  runUpMw: number[];
}

/** What a GJ of one fuel costs in each period, and takes from the caps. */
export interface Burn {
  fuel?: string;
  pricePerGj: Float64Array;
  caps: RowTerm[];
}

/** What a GJ, or a start, within a row's periods takes from it. */
export interface RowTerm {
  row: Row;
  weight: number;
}

export function termsOf(rows: RowTable, family: RowFamily, name: string | undefined): RowTerm[] {
  if (name === undefined) return [];
  return rows.of(family).flatMap((row) => {
    const weight = row.weights?.get(name);
    return weight ? [{ row, weight }] : [];
  });
}

export function termsIn(terms: RowTerm[], t: number): RowTerm[] {
  return terms.length === 0 ? terms : terms.filter(({ row }) => row.from <= t && t < row.to);
}

export function stateBefore(unit: SolverUnit, state: Uint8Array, t: number): number {
  return t > 0 ? state[t - 1] : unit.ends?.head ? state[0] : unit.before.state;
}

export function changeBetween(unit: SolverUnit, fromState: number, toState: number): ModeChange | undefined {
  return unit.modes[fromState - 1].changes.find(({ to }) => to === toState - 1);
}

/** By how much a change of mode into period t widens the ramps. */
export function jumpInto(unit: SolverUnit, state: Uint8Array, t: number): number {
  const before = stateBefore(unit, state, t);
  return before === state[t] || !before ? 0 : (changeBetween(unit, before, state[t])?.jumpMw ?? 0);
}

export function widestJumpMw({ modes }: SolverUnit): number {
  return modes.reduce((most, mode) => Math.max(most, ...mode.changes.map(({ jumpMw }) => jumpMw)), 0);
}

/** Whether one stretch covers a mode's whole range. */
export function isConvex({ stretches, minMw, maxMw }: SolverMode): boolean {
  return stretches.length === 1 && stretches[0].fromMw === minMw && stretches[0].toMw === maxMw;
}
