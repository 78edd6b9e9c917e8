import type { SolverUnit } from './solver-unit';

/** On each side of a run. Where a ramp takes more periods than this, neighbours share a phase. */
const MOST_STEPS = 4;
/** A period that lacks less than this share of the maximum is not worth a phase. */
const LEAST_LACK = 0.1;

/** The periods in which a unit is still ramping up from its start, or already down to its stop. */
export interface RampPhases {
  /** For the second period of a run, the third and so on: which of `limits` holds. */
  afterStart: number[];
  /** Likewise for the last period but one, and backwards. */
  beforeStop: number[];
  limits: { outputMw: number; reachableMw: number }[];
}

/**
 * Even the shortest run passes all of them, and none twice. So what they are paid depends on the period of the start or of
 * the stop alone, and the programme can count it there.
 */
export function rampPhasesOf(unit: SolverUnit): RampPhases {
  const { maxMw, minUp, startLimitMw, stopLimitMw, rampUpMw, rampDownMw } = unit;
  const phases: RampPhases = { afterStart: [], beforeStop: [], limits: [] };
  if (unit.modes.length > 1) return phases;
  let [up, down] = [0, 0];
  while (up + down + 2 < Math.min(minUp, unit.allowed.length)) {
    const [upMw, downMw] = [startLimitMw + (up + 1) * rampUpMw, stopLimitMw + (down + 1) * rampDownMw];
    if (Math.min(upMw, downMw) >= (1 - LEAST_LACK) * maxMw) break;
    if (upMw <= downMw) up++;
    else down++;
  }
  const add = (byDistance: number[], periods: number, limitMw: number, rampMw: number, reachesOnMw: number) => {
    const size = Math.ceil(periods / MOST_STEPS);
    while (byDistance.length < periods) {
      const furthest = Math.min(periods, byDistance.length + size);
      while (byDistance.length < furthest) byDistance.push(phases.limits.length);
      const outputMw = limitMw + furthest * rampMw;
      phases.limits.push({ outputMw, reachableMw: outputMw + reachesOnMw });
    }
  };
  add(phases.afterStart, up, startLimitMw, rampUpMw, 0);
  // On its way down it could still turn round, from an output one ramp higher.
  add(phases.beforeStop, down, stopLimitMw, rampDownMw, rampDownMw + rampUpMw);
  return phases;
}
