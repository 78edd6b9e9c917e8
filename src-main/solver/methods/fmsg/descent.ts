import type { PenalisedPoint } from '../../heuristics/penalised-point';
import { dot, norm } from '../../math/vectors';
import { sharpLagrangian, type Point, type Question } from './core';

/** An update of v and c gains more than further sweeps at the old ones. */
const MOST_SWEEPS = 6;

/**
 * Lowers L one resource at a time until it is at most H, or stalls. c‖f‖ ≤ c‖f‖²/(2ρ) + cρ/2, with equality at ρ = ‖f‖, so
 * a sweep under that quadratic penalty lowers L too. The objective is cost − ⟨basePrices, f⟩, equal to cost where f = 0.
 */
export function descend(
  x: PenalisedPoint,
  basePrices: Float64Array,
  { H, v, c }: Question,
): { point: Point; L: number } {
  const prices = basePrices.map((price, row) => price + v[row]);
  let rho = norm(x.violations(prices, Infinity));
  let reached = { point: { objective: Infinity, f: v }, L: Infinity };
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const penalty = c / Math.max(rho, 1e-3);
    x.sweep(prices, penalty);
    const f = x.violations(prices, penalty);
    const point = { objective: x.cost - dot(basePrices, f), f };
    const L = sharpLagrangian(point, v, c);
    const fall = reached.L - L;
    reached = { point, L };
    rho = norm(f);
    if (L <= H || fall * (MOST_SWEEPS - sweep) < L - H) break;
  }
  return reached;
}
