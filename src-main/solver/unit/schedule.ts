import { valueAt } from '../problem/curve';
import { bitOfStretch, MAY_BE_OFF, MAY_BE_ON, startCostAfter, type SolverUnit } from '../problem/problem';

export interface Schedule {
  on: Uint8Array;
  mw: Float64Array;
}

/** A unit's schedule with its cost and with what it gives to each coupling row. */
export interface Column extends Schedule {
  cost: number;
  supply: Float64Array;
}

/** The phase of a period on, as bits: the first of its run, the last before a stop, both, or neither. */
export const STARTING = 1;
export const STOPPING = 2;
export const PHASES = 4;

export function phaseAt(unit: SolverUnit, on: Uint8Array, t: number): number {
  const wasOn = t > 0 ? on[t - 1] : unit.initiallyOn;
  return (wasOn ? 0 : STARTING) | (t + 1 < on.length && !on[t + 1] ? STOPPING : 0);
}

/** The most that the period's maximum and the start and stop limits let a running unit give. */
export function ceilingMw(unit: SolverUnit, on: Uint8Array, t: number): number {
  let mw = unit.highMw[t];
  if (!(t > 0 ? on[t - 1] : unit.initiallyOn)) mw = Math.min(mw, unit.startLimitMw);
  if (t + 1 < on.length && !on[t + 1]) mw = Math.min(mw, unit.stopLimitMw);
  return mw;
}

/** Output plus the headroom that counts as reserve. */
export function reachableMw(unit: SolverUnit, { on, mw }: Schedule, t: number): number {
  if (!unit.reserveIsRamped) return unit.highMw[t];
  const previousMw = t === 0 ? (unit.initialMw ?? Infinity) : on[t - 1] ? mw[t - 1] : Infinity;
  return Math.min(ceilingMw(unit, on, t), previousMw + unit.rampUpMw);
}

export function columnOf(unit: SolverUnit, schedule: Schedule): Column {
  const { on, mw } = schedule;
  const periods = on.length;
  const supply = new Float64Array(2 * periods + unit.capShare.length);
  let cost = 0;
  let heatGj = 0;
  let wasOn = unit.initiallyOn;
  let stoppedAt = -1;
  for (let t = 0; t < periods; t++) {
    if (on[t]) {
      if (!wasOn) cost += stoppedAt < 0 ? unit.firstStartCost[t] : startCostAfter(unit, t - stoppedAt);
      cost += valueAt(unit.cost, mw[t]);
      if (unit.heat) heatGj += valueAt(unit.heat, mw[t]);
      supply[t] = mw[t];
      supply[periods + t] = reachableMw(unit, schedule, t);
    } else if (wasOn) {
      cost += unit.stopCost;
      stoppedAt = t;
    }
    wasOn = on[t] === 1;
  }
  for (let k = 0; k < unit.capShare.length; k++) supply[2 * periods + k] = -unit.capShare[k] * heatGj;
  return { on: on.slice(), mw: supply.subarray(0, periods), cost, supply };
}

/** The bits of `allowed` that a schedule satisfies in a period: two where its output is the end of two stretches. */
export function stateAt(unit: SolverUnit, { on, mw }: Schedule, t: number): number {
  if (!on[t]) return MAY_BE_OFF;
  if (unit.convexStretches.length === 1) return MAY_BE_ON;
  return unit.convexStretches.reduce((bits, [first, last], stretch) => {
    const isWithin = mw[t] >= unit.cost.mw[first] - 1e-7 && mw[t] <= unit.cost.mw[last] + 1e-7;
    return isWithin ? bits | bitOfStretch(stretch) : bits;
  }, 0);
}

export function obeys(unit: SolverUnit, schedule: Schedule, allowed: Uint8Array): boolean {
  for (let t = 0; t < allowed.length; t++) if (!(allowed[t] & stateAt(unit, schedule, t))) return false;
  return true;
}

export function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  for (let t = 0; t < first.length; t++) if (first[t] !== second[t]) return false;
  return true;
}
