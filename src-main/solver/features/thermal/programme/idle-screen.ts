import { slopeOf, valueAt, type UnitCurve } from '../../../math/curve';
import type { SolverUnit } from '../solver-unit';
import { hasTransients, startCostIn } from '../switches';
import type { Earnings } from './earnings';

let bonus = new Float64Array(0);

/**
 * Shows in one light pass that no run of a unit that is off could pay for its start. In a large system most units are
 * like that at most prices, and the programme need not be run for them.
 */
export class IdleScreen {
  /** By period: no output costs less a MW. */
  private readonly leastPrice: Float64Array;
  private readonly lowMw: Float64Array;
  private readonly highMw: Float64Array;
  private readonly leastStartCost: number = Infinity;

  constructor(
    unit: SolverUnit,
    private readonly phases: number,
  ) {
    const [{ cost, lowMw, highMw }] = unit.modes;
    [this.lowMw, this.highMw] = [lowMw, highMw];
    this.leastPrice = new Float64Array(cost.length);
    for (let t = 0; t < cost.length; t++) {
      this.leastPrice[t] = t > 0 && cost[t] === cost[t - 1] ? this.leastPrice[t - 1] : leastMeanCost(cost[t]);
      if (t > 0 && unit.startFuel.pricePerGj[t] === unit.startFuel.pricePerGj[t - 1]) continue;
      for (let k = 0; k < unit.startTiers.length; k++)
        this.leastStartCost = Math.min(this.leastStartCost, startCostIn(unit, k, t) + Math.min(0, unit.stopCost));
    }
  }

  /** False for a unit that could earn in ways that the screen does not count. */
  static suits(unit: SolverUnit): boolean {
    const { before, modes, holdings, ends } = unit;
    const isPlain = modes.length === 1 && modes[0].minMw > 0 && !modes[0].heat && holdings.length === 0;
    return isPlain && !before.state && !before.carriedCost && !ends && !hasTransients(unit);
  }

  /** True only if no schedule costs less than it earns. */
  noRunPays(earnings: Earnings): boolean {
    const { leastPrice, lowMw, highMw } = this;
    if (bonus.length < leastPrice.length) bonus = new Float64Array(leastPrice.length);
    earnings.setForBestPhase(bonus, 0, this.phases);
    for (let t = 0, bestRun = 0; t < leastPrice.length; t++) {
      const margin = earnings.energyPrices[t] - leastPrice[t];
      const earned = Math.max(margin * lowMw[t], margin * highMw[t]) + earnings.forReachable(t, highMw[t]);
      bestRun = Math.max(0, bestRun + earned + bonus[t]);
      if (bestRun > this.leastStartCost) return false;
    }
    return true;
  }
}

function leastMeanCost(curve: UnitCurve): number {
  let least = Infinity;
  for (let k = 0; k + 1 < curve.mw.length; k++) {
    const [fromMw, toMw] = [curve.mw[k], curve.mw[k + 1]];
    const atZero = curve.value[k] - slopeOf(curve, k) * fromMw;
    const turnMw = atZero > 0 && curve.square > 0 ? Math.sqrt(atZero / curve.square) : fromMw;
    for (const mw of [fromMw, Math.max(fromMw, Math.min(turnMw, toMw)), toMw])
      least = Math.min(least, valueAt(curve, mw) / mw);
  }
  return least;
}
