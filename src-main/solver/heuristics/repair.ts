import type { Goal } from '../goal/goal';
import { norm } from '../math/vectors';
import { tryMending } from './mend';
import type { PenalisedPoint } from './penalised-point';

/** A slower rise of the penalty gives cheaper plans, and needs more sweeps. */
const PENALTY_GROWTH = 1.2;
const MOST_SWEEPS = 60;
/** The first penalty, as a share of the last: so low that units still follow the prices. */
const FIRST_PENALTY_SHARE = 1 / 50;
/** A miss of this share of a mean unit is left to the dispatch. */
const NEAR_ENOUGH = 0.05;

/**
 * Turns schedules into a valid plan by raising the prices of what is short under a growing penalty, after the ADMM
 * heuristic of Wuijts, van den Akker and van den Broek (2023). It may fail.
 */
export function repair(goal: Goal, x: PenalisedPoint, firstPrices: Float64Array): void {
  const { meanUnitMw, priceScale } = goal.problem;
  // Any higher, and no unit could start: its minimum output alone would outweigh every price.
  const highest = priceScale / meanUnitMw;
  let penalty = highest * FIRST_PENALTY_SHARE;
  let prices = firstPrices;
  for (let sweep = 0; sweep < MOST_SWEEPS && !goal.isOver; sweep++) {
    x.sweep(prices, penalty);
    const f = x.violations(prices, penalty);
    prices = prices.map((price, row) => price - penalty * f[row]);
    penalty = Math.min(highest, penalty * PENALTY_GROWTH);
    if (norm(f) < NEAR_ENOUGH * meanUnitMw) break;
  }
  tryMending(goal, x.columns, firstPrices);
}
