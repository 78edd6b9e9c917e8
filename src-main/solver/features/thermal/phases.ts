import type { PhaseLimits } from '../../problem/resource';
import { IDLE, MAY_BE_OFF, MAY_BE_ON, type Allowed } from '../../problem/schedule';
import type { SolverUnit } from './solver-unit';

/** The phase of a period on, as bits: the first of its run, the last before a stop, both, or neither. */
export const STARTING = 1;
export const STOPPING = 2;
export const PHASES = 4;

export function phaseAt(unit: SolverUnit, state: Uint8Array, t: number): number {
  if (!state[t]) return IDLE;
  const wasOn = t > 0 ? state[t - 1] : unit.initiallyOn;
  return (wasOn ? 0 : STARTING) | (t + 1 < state.length && !state[t + 1] ? STOPPING : 0);
}

export function phaseLimits(unit: SolverUnit, allowed: Allowed): PhaseLimits {
  const topsMw = highestOutputs(unit, allowed);
  return {
    leastMw: (t) => unit.lowMw[t],
    mostMw: (t, phase) =>
      Math.min(
        topsMw[t],
        phase & STARTING ? unit.startLimitMw : Infinity,
        phase & STOPPING ? unit.stopLimitMw : Infinity,
      ),
    mostReachableMw: unit.reserveIsRamped ? undefined : (t) => unit.highMw[t],
  };
}

/** The most that a unit can have ramped to in each period. */
function highestOutputs(unit: SolverUnit, allowed: Allowed): Float64Array {
  const tops = new Float64Array(allowed.length);
  let previousMw = unit.initiallyOn ? (unit.initialMw ?? Infinity) : -Infinity;
  let mayHaveBeenOff = !unit.initiallyOn;
  for (let t = 0; t < allowed.length; t++) {
    const mostMw = Math.max(previousMw + unit.rampUpMw, mayHaveBeenOff ? unit.startLimitMw : 0);
    tops[t] = Math.min(unit.highMw[t], mostMw);
    previousMw = allowed[t] & MAY_BE_ON ? tops[t] : -Infinity;
    mayHaveBeenOff = (allowed[t] & MAY_BE_OFF) !== 0;
  }
  return tops;
}
