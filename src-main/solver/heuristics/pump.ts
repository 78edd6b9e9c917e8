import type { Goal } from '../goal/goal';
import { areEqual, evenlySpread } from '../math/vectors';
import type { Schedule } from '../problem/schedule';
import { PenalisedPoint } from './penalised-point';
import { sweepUnderRisingPenalty } from './rising-penalty';

/** In typical prices for a mean unit. From where units follow the prices, to where they follow only the demand. */
const FIRST_PENALTY = 1;
const LAST_PENALTY = 2000;
/** Each attempt rises at another rate between these, and so ends at another commitment. */
const SLOWEST_GROWTH = 1.02;
const FASTEST_GROWTH = 1.06;
/** A commitment is dispatched when its miss is under this share of a mean unit, and under twice the least so far. */
const NEAR_SHARE = 0.15;

/**
 * Looks for a plan where ramps make nearly every commitment impossible, so that mending one period only breaks the next.
 * The penalty rises until it outweighs every cost.
 */
export function pump(goal: Goal, start: Schedule[], prices: Float64Array, attempt: number): void {
  const { problem } = goal;
  const { meanUnitMw, priceScale, resources } = problem;
  const columns = start.map((schedule, i) => resources[i].columnOf(schedule));
  const x = new PenalisedPoint(problem, columns, prices);
  const growth = FASTEST_GROWTH - (FASTEST_GROWTH - SLOWEST_GROWTH) * evenlySpread(attempt);
  const first = (FIRST_PENALTY * priceScale) / meanUnitMw;
  const misses = sweepUnderRisingPenalty(x, prices, { first, growth, highest: Infinity });
  const sweeps = Math.log(LAST_PENALTY / FIRST_PENALTY) / Math.log(growth);
  let tried: Schedule[] | undefined;
  for (let sweep = 0, leastMw = Infinity; sweep < sweeps && !goal.isOver; sweep++) {
    const missMw = misses.next().value;
    goal.work += goal.workARound;
    leastMw = Math.min(leastMw, missMw);
    if (missMw > Math.min(NEAR_SHARE * meanUnitMw, 2 * leastMw) || x.cost >= goal.cost) continue;
    if (tried?.every(({ state }, i) => areEqual(state, x.columns[i].state))) continue;
    goal.tryCommitment((tried = [...x.columns]), prices);
  }
}
