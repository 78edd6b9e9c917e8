import type { Schedule } from '../../problem/schedule';
import { common } from '../../problem/seam';
import { ceilingMw, stretchAt } from './column';
import { jumpInto, type SolverUnit } from './solver-unit';
import { hasTransients, switchesAreValid, writeTransients } from './switches';

export interface OutputRange {
  lowMw: Float64Array;
  highMw: Float64Array;
}

/**
 * The outputs that a commitment leaves a unit once ramps are followed both ways; undefined if none. Each period keeps to
 * the stretch in which the schedule's output lies.
 */
export function outputRange(unit: SolverUnit, { state, mw }: Schedule): OutputRange | undefined {
  if (!switchesAreValid(unit, state)) return undefined;
  const periods = state.length;
  const lowMw = new Float64Array(periods);
  if (hasTransients(unit)) writeTransients(unit, state, lowMw);
  const highMw = lowMw.slice();
  for (let t = 0; t < periods; t++) {
    if (!state[t]) continue;
    const mode = unit.modes[state[t] - 1];
    const { fromMw, toMw } = stretchAt(mode, mw[t]);
    lowMw[t] = Math.max(mode.lowMw[t], fromMw);
    highMw[t] = Math.min(ceilingMw(unit, state, t), toMw);
    const atEnd = unit.ends?.mwAt(t);
    if (atEnd) [lowMw[t], highMw[t]] = common(atEnd, [lowMw[t], highMw[t]]);
    if (t > 0 ? !state[t - 1] : unit.before.mw === undefined) continue;
    const before = t === 0 ? unit.before.mw : undefined;
    const jumpMw = jumpInto(unit, state, t);
    lowMw[t] = Math.max(lowMw[t], (before ?? lowMw[t - 1]) - unit.rampDownMw - jumpMw);
    highMw[t] = Math.min(highMw[t], (before ?? highMw[t - 1]) + unit.rampUpMw + jumpMw);
  }
  for (let t = periods - 1; t >= 0; t--) {
    if (!state[t]) continue;
    if (t + 1 < periods && state[t + 1]) {
      const jumpMw = jumpInto(unit, state, t + 1);
      lowMw[t] = Math.max(lowMw[t], lowMw[t + 1] - unit.rampUpMw - jumpMw);
      highMw[t] = Math.min(highMw[t], highMw[t + 1] + unit.rampDownMw + jumpMw);
    }
    if (lowMw[t] > highMw[t] + 1e-6) return undefined;
    highMw[t] = Math.max(lowMw[t], highMw[t]);
  }
  return { lowMw, highMw };
}
