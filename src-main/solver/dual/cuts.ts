import type { Problem } from '../problem/problem';
import type { PhaseLimits } from '../problem/resource';
import { BALANCE, isAsked, RESERVE, type Row } from '../problem/rows';
import { IDLE } from '../problem/schedule';
import type { BundleState } from './bundle';
import { NO_SHARE, Rounding, type Cut, type PeriodMix } from './rounding';

/** A weaker cut slows every later round by more than it raises the bound. */
const LEAST_EFFICACY = 0.03;

/** Σ byPhase + sign·(what the stacks give to `row`) ≥ sign·(its need). */
interface Knapsack {
  row: Row;
  sign: 1 | -1;
  byPhase: Float64Array;
}

/**
 * Whole resources and the stacks must cover a period's demand and reserve, and the resources' minima must fit below its
 * demand. Rounding these knapsacks gives rules that every plan under `allowed` obeys, but the mix does not.
 */
export function separateCuts(problem: Problem, bundle: BundleState): Cut[] {
  const limits = problem.scheduled.map((resource, i) => resource.phaseLimits(bundle.allowed[i]));
  const cuts: Cut[] = [];
  for (let t = 0; t < problem.periods; t++) {
    const mix = periodMix(problem, bundle, t);
    for (const knapsack of knapsacksOf(problem, limits, t)) {
      const cut = bestRounding(problem, knapsack, mix)?.cut();
      if (cut) cuts.push(cut);
    }
  }
  return cuts;
}

function knapsacksOf({ rows, firstPhase }: Problem, limits: PhaseLimits[], t: number): Knapsack[] {
  const termsOf = (mwOf: (limit: PhaseLimits, phase: number) => number) => {
    const byPhase = new Float64Array(firstPhase[limits.length]);
    limits.forEach((limit, i) => {
      for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) byPhase[k] = mwOf(limit, k - firstPhase[i]);
    });
    return byPhase;
  };
  const [balance, reserve] = [rows.at(BALANCE, t), rows.at(RESERVE, t)];
  const knapsacks: Knapsack[] = [];
  // Where reachable output has the same limits as output, the reserve's knapsack implies the balance's.
  if (!isAsked(reserve) || limits.some((limit) => limit.mostReachableMw)) {
    knapsacks.push({ row: balance, sign: 1, byPhase: termsOf((limit, phase) => limit.mostMw(t, phase)) });
  }
  if (isAsked(reserve)) {
    const byPhase = termsOf((limit, phase) => (limit.mostReachableMw ?? limit.mostMw)(t, phase));
    knapsacks.push({ row: reserve, sign: 1, byPhase });
  }
  return [...knapsacks, { row: balance, sign: -1, byPhase: termsOf((limit, phase) => -limit.leastMw(t, phase)) }];
}

/** Measures the stacks from each end of a block in turn, in merit order. */
function bestRounding({ stacksIn }: Problem, { row, sign, byPhase }: Knapsack, mix: PeriodMix): Rounding | undefined {
  const stacks = stacksIn[row.index];
  const offers = stacks
    .flatMap(({ blocks, firstBlock }) => blocks.map(({ mw, price }, k) => ({ mw, price, block: firstBlock + k })))
    .sort((a, b) => a.price - b.price);
  const blocks = offers.map(({ block }) => block);
  let knotMw = stacks.reduce((sum, stack) => sum + stack.baseMw, 0);
  let best: Rounding | undefined;
  for (let knot = 0; knot <= offers.length; knotMw += offers[knot++]?.mw ?? 0) {
    const byBlock = offers.map((_, k) => (k >= knot === sign > 0 ? sign : 0));
    const offsetMw = offers.reduce((sum, { mw }, k) => sum + (byBlock[k] < 0 ? mw : 0), 0);
    const need = sign * (row.need - knotMw);
    const rounding = new Rounding({ period: row.from, byPhase, blocks, byBlock, need }, offsetMw, mix);
    if (rounding.findEfficacy() > (best?.efficacy ?? LEAST_EFFICACY)) best = rounding;
  }
  return best;
}

function periodMix({ scheduled, firstPhase }: Problem, { mixes, blockMw }: BundleState, t: number): PeriodMix {
  const shares = new Float64Array(firstPhase[scheduled.length]);
  const split: number[] = [];
  mixes.forEach((mix, i) => {
    for (const { column, weight } of mix) {
      const phase = weight > 0 ? scheduled[i].phaseAt(column, t) : IDLE;
      if (phase !== IDLE) shares[firstPhase[i] + phase] += weight;
    }
    for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) {
      if (shares[k] > NO_SHARE && shares[k] < 1 - NO_SHARE && split.at(-1) !== i) split.push(i);
    }
  });
  return { firstPhase, shares, split, blockMw };
}
