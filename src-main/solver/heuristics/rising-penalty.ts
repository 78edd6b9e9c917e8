import { norm } from '../math/vectors';
import type { PenalisedPoint } from './penalised-point';

/** Penalties are in money for a MW squared. */
export interface PenaltyRise {
  first: number;
  growth: number;
  highest: number;
}

/**
 * Sweeps for ever, raising the prices of what is short under a growing penalty, after the ADMM heuristic of Wuijts, van
 * den Akker and van den Broek (2023). Yields the miss in MW after each sweep.
 */
export function* sweepUnderRisingPenalty(
  x: PenalisedPoint,
  firstPrices: Float64Array,
  { first, growth, highest }: PenaltyRise,
): Generator<number, never> {
  let prices = firstPrices;
  for (let penalty = first; ; penalty = Math.min(highest, penalty * growth)) {
    x.sweep(prices, penalty);
    const f = x.violations(prices, penalty);
    prices = prices.map((price, row) => price - penalty * f[row]);
    yield norm(f);
  }
}
