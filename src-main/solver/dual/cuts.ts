import type { Problem } from '../problem/problem';
import { IDLE } from '../problem/schedule';
import type { BundleState } from './bundle';
import { knapsackOf, rowSumsOf } from './knapsacks';
import { NO_SHARE, Rounding, type Cut, type Knapsack, type PeriodMix } from './rounding';

/** A weaker cut slows every later round by more than it raises the bound. */
const LEAST_EFFICACY = 0.03;

/** Rounds each period's knapsacks into rules that every plan under `allowed` obeys, but the mix does not. */
export function separateCuts(problem: Problem, bundle: BundleState): Cut[] {
  const limits = problem.scheduled.map((resource, i) => resource.phaseLimits(bundle.allowed[i]));
  const cuts: Cut[] = [];
  for (let t = 0; t < problem.periods; t++) {
    const mix = periodMix(problem, bundle, t);
    for (const sum of rowSumsOf(problem, limits, bundle.centre, t)) {
      const cut = bestRounding(knapsackOf(problem, limits, bundle, mix, sum), mix)?.cut();
      if (cut) cuts.push(cut);
    }
  }
  return cuts;
}

/** Takes the first few parts as giving all that they can, for each such number, and leaves the others free. */
function bestRounding({ byPhase, largestMw, givenMw, parts, need }: Knapsack, mix: PeriodMix): Rounding | undefined {
  let best: Rounding | undefined;
  for (let knot = 0, rest = need; knot <= parts.length; knot++) {
    const rounding = new Rounding({ byPhase, largestMw, givenMw, parts: parts.slice(knot), need: rest }, mix);
    // Taking more parts as full only adds to the slack.
    if (rounding.isLoose) break;
    if (rounding.findEfficacy() > (best?.efficacy ?? LEAST_EFFICACY)) best = rounding;
    if (knot < parts.length) rest -= Math.max(0, parts[knot].rate) * parts[knot].widthMw;
  }
  return best;
}

function periodMix({ scheduled, firstPhase }: Problem, { mixes }: BundleState, period: number): PeriodMix {
  const shares = new Float64Array(firstPhase[scheduled.length]);
  const split: number[] = [];
  for (let i = 0; i < mixes.length; i++) {
    for (let k = 0; k < mixes[i].length; k++) {
      const { column, weight } = mixes[i][k];
      const phase = weight > 0 ? scheduled[i].phaseAt(column, period) : IDLE;
      if (phase !== IDLE) shares[firstPhase[i] + phase] += weight;
    }
    for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) {
      if (shares[k] > NO_SHARE && shares[k] < 1 - NO_SHARE && split.at(-1) !== i) split.push(i);
    }
  }
  return { period, firstPhase, shares, split };
}
