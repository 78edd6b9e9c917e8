import { norm } from '../fmsg/core';
import type { Problem } from '../problem/problem';
import type { Run } from '../run/run';
import { tryMending } from './mend';
import type { PenalisedPoint } from './penalised-point';

const MOST_SWEEPS = 60;
const STIFFENING = 1.2;

export function meanUnitMw({ units }: Problem): number {
  return units.reduce((mw, unit) => mw + unit.maxMw, 0) / units.length || 1;
}

export function largestFirst({ units }: Problem): number[] {
  return units.map((_, i) => i).sort((a, b) => units[b].maxMw - units[a].maxMw);
}

/**
 * Turns unit schedules into a valid plan by raising the prices of what is short under a growing penalty, after the ADMM
 * heuristic of Wuijts, van den Akker and van den Broek (2023). It may fail.
 */
export function repair(run: Run, x: PenalisedPoint, firstPrices: Float64Array): void {
  const unitMw = meanUnitMw(run.problem);
  const order = largestFirst(run.problem);
  // Any stiffer, and no unit could start: its minimum output alone would outweigh every price.
  const stiffest = run.problem.priceScale / unitMw;
  let stiffness = stiffest / 50;
  let prices = firstPrices;
  for (let sweep = 0; sweep < MOST_SWEEPS && !run.isOver; sweep++) {
    x.sweep(prices, stiffness, order);
    const f = x.violations(prices, stiffness);
    prices = prices.map((price, row) => price - stiffness * f[row]);
    stiffness = Math.min(stiffest, stiffness * STIFFENING);
    if (norm(f) < 0.05 * unitMw) break;
  }
  tryMending(run, x.columns, firstPrices);
}
