import type { SolverUnit } from '../solver-unit';
import { runDownFits, runUpFits, startCostIn } from '../switches';
import type { Earnings } from './earnings';

/** What a start or a stop in each period costs, less what its run-up or run-down earns. Infinity where there can be none. */
export class PricedSwitches {
  /** By tier. */
  readonly start: Float64Array[] = [];
  /** For a unit that has been off since before the horizon. */
  firstStart = new Float64Array(0);
  cheapestStart = new Float64Array(0);
  /** By the first period off. Running to the end is no stop. */
  stop = new Float64Array(0);
  /** What no decision changes. */
  carried = 0;
  private crewCharges = new Float64Array(0);
  private capCharges = new Float64Array(0);

  set(unit: SolverUnit, earnings: Earnings): void {
    const { startTiers, before, closedBefore, runDownMw } = unit;
    const periods = unit.allowed.length;
    if (this.stop.length !== periods + 1) this.resize(periods);
    while (this.start.length < startTiers.length) this.start.push(new Float64Array(periods));
    const { crewCharges, capCharges, firstStart, cheapestStart, stop } = this;
    earnings.setCharges(crewCharges, unit.crews);
    earnings.setCharges(capCharges, unit.startFuel.caps);
    firstStart.fill(Infinity);
    cheapestStart.fill(Infinity);
    for (let k = 0; k < startTiers.length; k++) {
      const tier = startTiers[k];
      const { runUpMw, fuelGj } = tier;
      const start = this.start[k];
      for (let t = 0; t < periods; t++) {
        const bare = startCostIn(unit, k, t) + crewCharges[t] + fuelGj * capCharges[t];
        if (runUpMw.length === 0) start[t] = bare;
        else
          start[t] = runUpFits(closedBefore, tier, t)
            ? bare - earnings.forTransient(runUpMw, t - runUpMw.length)
            : Infinity;
        if (before.firstTier[t] === k) firstStart[t] = before.isRunningUp ? bare : start[t];
        cheapestStart[t] = Math.min(cheapestStart[t], start[t], firstStart[t]);
      }
    }
    stop.fill(unit.stopCost, 0, periods);
    for (let t = 0; t < periods && runDownMw.length > 0; t++) {
      stop[t] = runDownFits(unit, t) ? stop[t] - earnings.forTransient(runDownMw, t) : Infinity;
    }
    this.carried = before.carriedCost - (before.carriedMw ? earnings.forTransient(before.carriedMw, 0) : 0);
  }

  private resize(periods: number): void {
    this.start.length = 0;
    this.firstStart = new Float64Array(periods);
    this.cheapestStart = new Float64Array(periods);
    this.stop = new Float64Array(periods + 1);
    this.crewCharges = new Float64Array(periods);
    this.capCharges = new Float64Array(periods);
  }
}
