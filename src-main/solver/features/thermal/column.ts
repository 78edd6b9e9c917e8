import { BALANCE, RESERVE } from '../../problem/rows';
import { MAY_BE_OFF, MAY_BE_ON, type Column, type Schedule } from '../../problem/schedule';
import { valueAt } from './curve';
import { bitOfStretch, startCostAfter, type SolverUnit } from './solver-unit';

/** The most that the period's maximum and the start and stop limits let a running unit give. */
export function ceilingMw(unit: SolverUnit, state: Uint8Array, t: number): number {
  let mw = unit.highMw[t];
  if (!(t > 0 ? state[t - 1] : unit.initiallyOn)) mw = Math.min(mw, unit.startLimitMw);
  if (t + 1 < state.length && !state[t + 1]) mw = Math.min(mw, unit.stopLimitMw);
  return mw;
}

/** Output plus the headroom that counts as reserve. */
export function reachableMw(unit: SolverUnit, { state, mw }: Schedule, t: number): number {
  if (!unit.reserveIsRamped) return unit.highMw[t];
  const previousMw = t === 0 ? (unit.initialMw ?? Infinity) : state[t - 1] ? mw[t - 1] : Infinity;
  return Math.min(ceilingMw(unit, state, t), previousMw + unit.rampUpMw);
}

export function columnOf(unit: SolverUnit, schedule: Schedule): Column {
  const { state, mw } = schedule;
  const supply = new Float64Array(unit.rows.count);
  const output = unit.rows.part(BALANCE, supply);
  const reachable = unit.rows.part(RESERVE, supply);
  let cost = 0;
  let wasOn = unit.initiallyOn;
  let stoppedAt = -1;
  for (let t = 0; t < state.length; t++) {
    if (state[t]) {
      if (!wasOn) cost += stoppedAt < 0 ? unit.firstStartCost[t] : startCostAfter(unit, t - stoppedAt);
      cost += valueAt(unit.cost, mw[t]);
      output[t] = mw[t];
      reachable[t] = reachableMw(unit, schedule, t);
    } else if (wasOn) {
      cost += unit.stopCost;
      stoppedAt = t;
    }
    wasOn = state[t] > 0;
  }
  for (const { row, perGj } of unit.caps) {
    let heatGj = 0;
    for (let t = row.from; t < row.to; t++) if (state[t] && unit.heat) heatGj += valueAt(unit.heat, mw[t]);
    supply[row.index] = -perGj * heatGj;
  }
  return { state: state.slice(), mw: output, cost, supply };
}

/** Two bits where the output is the end of two stretches. */
export function regionsAt(unit: SolverUnit, { state, mw }: Schedule, t: number): number {
  if (!state[t]) return MAY_BE_OFF;
  if (unit.convexStretches.length === 1) return MAY_BE_ON;
  return unit.convexStretches.reduce((bits, [first, last], stretch) => {
    const isWithin = mw[t] >= unit.cost.mw[first] - 1e-7 && mw[t] <= unit.cost.mw[last] + 1e-7;
    return isWithin ? bits | bitOfStretch(stretch) : bits;
  }, 0);
}
