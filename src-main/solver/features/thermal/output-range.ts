import type { Schedule } from '../../problem/schedule';
import { ceilingMw } from './column';
import type { SolverUnit } from './solver-unit';

export interface OutputRange {
  lowMw: Float64Array;
  highMw: Float64Array;
}

/**
 * The outputs that a commitment leaves a unit once ramps are followed both ways; undefined if none. On a curve that is
 * not convex, each period keeps to the convex stretch in which the schedule's output lies.
 */
export function outputRange(unit: SolverUnit, { state: on, mw }: Schedule): OutputRange | undefined {
  const periods = on.length;
  const lowMw = new Float64Array(periods);
  const highMw = new Float64Array(periods);
  const breakpoints = unit.cost.mw;
  for (let t = 0; t < periods; t++) {
    if (!on[t]) continue;
    lowMw[t] = unit.lowMw[t];
    highMw[t] = ceilingMw(unit, on, t);
    if (unit.convexStretches.length > 1) {
      const stretch = unit.convexStretches.find(([, last]) => mw[t] <= breakpoints[last] + 1e-7);
      const [first, last] = stretch ?? unit.convexStretches[unit.convexStretches.length - 1];
      lowMw[t] = Math.max(lowMw[t], breakpoints[first]);
      highMw[t] = Math.min(highMw[t], breakpoints[last]);
    }
    if (t > 0 ? !on[t - 1] : unit.initialMw === undefined) continue;
    const before = t === 0 ? unit.initialMw : undefined;
    lowMw[t] = Math.max(lowMw[t], (before ?? lowMw[t - 1]) - unit.rampDownMw);
    highMw[t] = Math.min(highMw[t], (before ?? highMw[t - 1]) + unit.rampUpMw);
  }
  for (let t = periods - 1; t >= 0; t--) {
    if (!on[t]) continue;
    if (t + 1 < periods && on[t + 1]) {
      lowMw[t] = Math.max(lowMw[t], lowMw[t + 1] - unit.rampUpMw);
      highMw[t] = Math.min(highMw[t], highMw[t + 1] + unit.rampDownMw);
    }
    if (lowMw[t] > highMw[t] + 1e-6) return undefined;
    highMw[t] = Math.max(lowMw[t], highMw[t]);
  }
  return { lowMw, highMw };
}
