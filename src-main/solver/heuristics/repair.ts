import type { Goal } from '../goal/goal';
import { tryMending } from './mend';
import type { PenalisedPoint } from './penalised-point';
import { sweepUnderRisingPenalty } from './rising-penalty';

/** A slower rise of the penalty gives cheaper plans, and needs more sweeps. */
const PENALTY_GROWTH = 1.2;
const MOST_SWEEPS = 60;
/** The first penalty, as a share of the last: so low that units still follow the prices. */
const FIRST_PENALTY_SHARE = 1 / 50;
/** A miss of this share of a mean unit is left to the dispatch. */
const NEAR_ENOUGH = 0.05;

/** Turns schedules into a valid plan by a few sweeps and then by mending. It may fail. */
export function repair(goal: Goal, x: PenalisedPoint, firstPrices: Float64Array): void {
  const { meanUnitMw, priceScale } = goal.problem;
  // Any higher, and no unit could start: its minimum output alone would outweigh every price.
  const highest = priceScale / meanUnitMw;
  const rise = { first: highest * FIRST_PENALTY_SHARE, growth: PENALTY_GROWTH, highest };
  const misses = sweepUnderRisingPenalty(x, firstPrices, rise);
  for (let sweep = 0; sweep < MOST_SWEEPS && !goal.isOver; sweep++) {
    if (misses.next().value < NEAR_ENOUGH * meanUnitMw) break;
  }
  tryMending(goal, x.columns, firstPrices);
}
