import type { PhaseLimits, RowSum } from '../../problem/resource';
import { RESERVE, type Row } from '../../problem/rows';
import { IDLE, MAY_BE_OFF, MAY_BE_ON, type Allowed, type Schedule } from '../../problem/schedule';
import { rampPhasesOf, type RampPhases } from './ramp-phases';
import { stateBefore, widestJumpMw, type SolverUnit } from './solver-unit';
import { mostHeldMw, roomWhileOffMw } from './unit-products';

/** Within a mode, the phase of a period on as bits: the first of its run, the last before a stop, both, or neither. */
export const STARTING = 1;
export const STOPPING = 2;
export const PHASES_A_MODE = 4;
/** Outputs while off are put in at most so many bands. More would make the cuts a little tighter, and all work longer. */
const MOST_BANDS = 6;

/**
 * A unit's phases: four for each mode, those of its ramps from a start and to a stop, and one for each band of output that
 * its run-ups and run-downs pass through.
 */
export class Phases {
  readonly count: number;
  readonly ramps: RampPhases;
  readonly firstRamp: number;
  private readonly firstBand: number;
  private readonly bands: { leastMw: number; mostMw: number }[] = [];

  constructor(private readonly unit: SolverUnit) {
    const profiles = [unit.runDownMw, unit.before.carriedMw ?? [], ...unit.startTiers.map((tier) => tier.runUpMw)];
    const levels = [...new Set(profiles.flatMap((profile) => [...profile]))]
      .filter((mw) => mw > 0)
      .sort((a, b) => a - b);
    const size = Math.ceil(levels.length / MOST_BANDS);
    for (let k = 0; k < levels.length; k += size) {
      this.bands.push({ leastMw: levels[k], mostMw: levels[Math.min(k + size, levels.length) - 1] });
    }
    this.ramps = rampPhasesOf(unit);
    this.firstRamp = PHASES_A_MODE * unit.modes.length;
    this.firstBand = this.firstRamp + this.ramps.limits.length;
    this.count = this.firstBand + this.bands.length;
  }

  /** Of a period off. */
  ofTransient(mw: number): number {
    if (!(mw > 0)) return IDLE;
    let band = 0;
    while (band + 1 < this.bands.length && this.bands[band].mostMw < mw - 1e-7) band++;
    return this.firstBand + band;
  }

  at({ state, mw }: Schedule, t: number): number {
    if (!state[t]) return this.ofTransient(mw[t]);
    const starts = stateBefore(this.unit, state, t) ? 0 : STARTING;
    const phase = PHASES_A_MODE * (state[t] - 1) + starts + (t + 1 < state.length && !state[t + 1] ? STOPPING : 0);
    return phase > 0 ? phase : this.withinRun(state, t);
  }

  private withinRun(state: Uint8Array, t: number): number {
    const { afterStart, beforeStop } = this.ramps;
    for (let k = 0; k < afterStart.length && k < t; k++)
      if (!stateBefore(this.unit, state, t - 1 - k)) return this.firstRamp + afterStart[k];
    for (let k = 0; k < beforeStop.length && t + 2 + k < state.length; k++)
      if (!state[t + 2 + k]) return this.firstRamp + beforeStop[k];
    return 0;
  }

  limits(allowed: Allowed): PhaseLimits {
    const { unit, bands, ramps, firstRamp, firstBand } = this;
    const topsMw = highestOutputs(unit, allowed);
    const most = (sum: RowSum, phase: number) => {
      const { t, main, sign, products } = sum;
      if (phase === IDLE) return products.length > 0 ? mostOnStandbyMw(unit, sum) : 0;
      if (phase >= firstBand) {
        const { leastMw, mostMw } = bands[phase - firstBand];
        return !main ? 0 : sign > 0 ? mostMw : -leastMw;
      }
      const { lowMw, highMw } = unit.modes[phase < firstRamp ? Math.floor(phase / PHASES_A_MODE) : 0];
      if (sign < 0) return -lowMw[t];
      const heldMw = products.length > 0 ? mostHeldOfMw(unit, products) : 0;
      if (!main) return Math.max(0, Math.min(heldMw, highMw[t] - lowMw[t]));
      if (main.family === RESERVE && !unit.reserveIsRamped) return highMw[t];
      return Math.min(highMw[t], heldMw + Math.min(topsMw[t], this.limitMw(phase, t, main.family === RESERVE)));
    };
    return { most, reachesBeyondOutput: !unit.reserveIsRamped || ramps.beforeStop.length > 0 };
  }

  /** What a start or a stop nearby leaves of the output, or of the reachable output. */
  private limitMw(phase: number, t: number, isReach: boolean): number {
    const { startLimitMw, stopLimitMw } = this.unit;
    if (phase < this.firstRamp)
      return Math.min(phase & STARTING ? startLimitMw : Infinity, phase & STOPPING ? stopLimitMw : Infinity);
    const { outputMw, reachableMw } = this.ramps.limits[phase - this.firstRamp];
    // The output before the horizon may be unknown, and then no ramp ties the first period to it.
    return !isReach ? outputMw : t > 0 ? reachableMw : Infinity;
  }
}

function mostHeldOfMw(unit: SolverUnit, products: Row[]): number {
  const own = [...unit.holdings.keys()].filter((k) =>
    products.some(({ family }) => family === unit.holdings[k].family),
  );
  const together = unit.responseLimits.filter(({ members }) => own.every((k) => members.includes(k)));
  return Math.min(
    own.reduce((mw, k) => mw + mostHeldMw(unit, k), 0),
    ...together.map(({ mw }) => mw),
  );
}

function mostOnStandbyMw(unit: SolverUnit, { t, products }: RowSum): number {
  const own = unit.holdings.filter((holding) => products.some(({ family }) => family === holding.family));
  return Math.min(
    roomWhileOffMw(unit, t),
    own.reduce((mw, { offMw }) => mw + offMw, 0),
  );
}

/** The most that a unit can have ramped to in each period. */
function highestOutputs(unit: SolverUnit, allowed: Allowed): Float64Array {
  const tops = new Float64Array(allowed.length);
  const riseMw = unit.rampUpMw + widestJumpMw(unit);
  let previousMw = unit.before.state || unit.ends?.head ? (unit.before.mw ?? Infinity) : -Infinity;
  let mayHaveBeenOff = !unit.before.state;
  for (let t = 0; t < allowed.length; t++) {
    let highMw = 0;
    for (let m = 0; m < unit.modes.length; m++) highMw = Math.max(highMw, unit.modes[m].highMw[t]);
    tops[t] = Math.min(highMw, Math.max(previousMw + riseMw, mayHaveBeenOff ? unit.startLimitMw : 0));
    previousMw = allowed[t] & MAY_BE_ON ? tops[t] : -Infinity;
    mayHaveBeenOff = (allowed[t] & MAY_BE_OFF) !== 0;
  }
  return tops;
}
