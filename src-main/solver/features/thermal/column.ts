import { valueAt } from '../../math/curve';
import { BALANCE, RESERVE } from '../../problem/rows';
import { MAY_BE_OFF, type Column, type Schedule } from '../../problem/schedule';
import {
  changeBetween,
  jumpInto,
  NO_START,
  stateBefore,
  termsIn,
  type SolverMode,
  type SolverUnit,
  type Stretch,
} from './solver-unit';
import { hasTransients, NEVER_ON, startCostIn, tierOfStart, writeTransients } from './switches';

const AT_END_MW = 1e-7;

/** The most that the period's maximum and the start and stop limits let a running unit give. */
export function ceilingMw(unit: SolverUnit, state: Uint8Array, t: number): number {
  let mw = unit.modes[state[t] - 1].highMw[t];
  if (!stateBefore(unit, state, t)) mw = Math.min(mw, unit.startLimitMw);
  if (t + 1 < state.length && !state[t + 1]) mw = Math.min(mw, unit.stopLimitMw);
  return mw;
}

/** Of a running unit: its output plus the headroom that counts as reserve, before any products. */
export function reachableMw(unit: SolverUnit, state: Uint8Array, mw: Float64Array, t: number): number {
  if (!unit.reserveIsRamped) return unit.modes[state[t] - 1].highMw[t];
  const previousMw = t === 0 ? (unit.before.mw ?? Infinity) : state[t - 1] ? mw[t - 1] : Infinity;
  return Math.min(ceilingMw(unit, state, t), previousMw + unit.rampUpMw + jumpInto(unit, state, t));
}

/** The outputs of the periods off follow from the commitment, whatever the schedule says of them. */
export function columnOf(unit: SolverUnit, schedule: Schedule): Column {
  const { state, mw } = schedule;
  const supply = new Float64Array(unit.rows.count);
  const output = unit.rows.part(BALANCE, supply);
  const reachable = unit.rows.part(RESERVE, supply);
  if (hasTransients(unit)) {
    writeTransients(unit, state, output);
    reachable.set(output);
  }
  let cost = unit.before.carriedCost + (unit.ends?.costOf(unit, schedule) ?? 0);
  let previous = stateBefore(unit, state, 0);
  let stoppedAt = NEVER_ON;
  for (let t = 0; t < state.length; previous = state[t++]) {
    if (state[t]) {
      if (!previous) {
        const tier = tierOfStart(unit, stoppedAt, t);
        cost += tier === NO_START && unit.ends ? Infinity : addStart(unit, Math.max(0, tier), t, supply);
      } else if (previous !== state[t]) cost += changeBetween(unit, previous, state[t])?.cost ?? 0;
      cost += valueAt(unit.modes[state[t] - 1].cost[t], mw[t]);
      output[t] = mw[t];
      reachable[t] = reachableMw(unit, state, mw, t);
    } else if (previous) {
      cost += unit.stopCost;
      stoppedAt = t;
    }
  }
  unit.modes.forEach(({ heat, burn }, mode) => {
    if (!heat) return;
    for (const { row, weight } of burn.caps) {
      let heatGj = 0;
      for (let t = row.from; t < row.to; t++) if (state[t] === mode + 1) heatGj += valueAt(heat[t], mw[t]);
      supply[row.index] -= weight * heatGj;
    }
  });
  if (schedule.extra) addHoldings(unit, state, schedule.extra, supply);
  return { state: state.slice(), mw: output, extra: schedule.extra, cost, supply };
}

/** Counts the products held, and takes the up ones from the maximum that the old reserve sees. */
function addHoldings(
  { holdings, modes, rows }: SolverUnit,
  state: Uint8Array,
  heldMw: Float64Array,
  supply: Float64Array,
) {
  const periods = state.length;
  holdings.forEach(({ family }, k) => rows.part(family, supply).set(heldMw.subarray(k * periods, (k + 1) * periods)));
  const reachable = rows.part(RESERVE, supply);
  for (let t = 0; t < periods; t++) {
    if (!state[t]) continue;
    let topMw = modes[state[t] - 1].highMw[t];
    for (let k = 0; k < holdings.length; k++) if (holdings[k].isUp) topMw -= heldMw[k * periods + t];
    reachable[t] = Math.min(reachable[t], topMw);
  }
}

/** Counts a start in the rows, and gives its cost. */
function addStart(unit: SolverUnit, tier: number, t: number, supply: Float64Array): number {
  for (const { row, weight } of termsIn(unit.crews, t)) supply[row.index] -= weight;
  for (const { row, weight } of termsIn(unit.startFuel.caps, t))
    supply[row.index] -= weight * unit.startTiers[tier].fuelGj;
  return startCostIn(unit, tier, t);
}

/** The lowest stretch that holds an output; for a mean of outputs that falls between two, the nearer. */
export function stretchAt({ stretches }: SolverMode, mw: number): Stretch {
  const k = stretches.findIndex(({ toMw }) => mw <= toMw + AT_END_MW);
  if (k < 0) return stretches[stretches.length - 1];
  return k > 0 && mw - stretches[k - 1].toMw < stretches[k].fromMw - mw ? stretches[k - 1] : stretches[k];
}

/** Two bits where the output is the end of two stretches. */
export function regionsAt(unit: SolverUnit, { state, mw }: Schedule, t: number): number {
  if (!state[t]) return MAY_BE_OFF;
  const mode = unit.modes[state[t] - 1];
  if (mode.stretches.length === 1) return mode.bits;
  let bits = 0;
  for (const { fromMw, toMw, bit } of mode.stretches)
    if (mw[t] >= fromMw - AT_END_MW && mw[t] <= toMw + AT_END_MW) bits |= bit;
  return bits || stretchAt(mode, mw[t]).bit;
}
