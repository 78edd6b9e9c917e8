import type { SolverUnit } from '../solver-unit';
import { runDownFits, runUpFits, startCostIn } from '../switches';
import { holdsWhileOff } from '../unit-products';
import type { Earnings } from './earnings';
import type { PricedProducts } from './priced-products';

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
  /** What reserve held while off would earn from each period to the end; undefined for a unit that holds none. */
  standby: Float64Array | undefined = undefined;
  private startCharges = new Float64Array(0);
  private capCharges = new Float64Array(0);

  set(unit: SolverUnit, earnings: Earnings, products: PricedProducts | undefined): void {
    const { startTiers, before, closedBefore, runDownMw } = unit;
    const periods = unit.allowed.length;
    if (this.stop.length !== periods + 1) this.resize(periods);
    while (this.start.length < startTiers.length) this.start.push(new Float64Array(periods));
    const { startCharges, capCharges, firstStart, cheapestStart, stop } = this;
    earnings.setCharges(startCharges, unit.crews);
    earnings.setCharges(capCharges, unit.startFuel.caps);
    for (let t = 0; t < periods; t++) startCharges[t] += earnings.lostAfterStart(t);
    const headCost = unit.ends?.headOffCost ?? 0;
    firstStart.fill(Infinity);
    cheapestStart.fill(Infinity);
    for (let k = 0; k < startTiers.length; k++) {
      const tier = startTiers[k];
      const { runUpMw, fuelGj } = tier;
      const start = this.start[k];
      for (let t = 0; t < periods; t++) {
        const bare = startCostIn(unit, k, t) + startCharges[t] + fuelGj * capCharges[t];
        if (runUpMw.length === 0) start[t] = bare;
        else
          start[t] = runUpFits(closedBefore, tier, t)
            ? bare - earnings.forTransient(runUpMw, t - runUpMw.length)
            : Infinity;
        if (before.firstTier[t] === k) firstStart[t] = headCost + (before.isRunningUp ? bare : start[t]);
        cheapestStart[t] = Math.min(cheapestStart[t], start[t], before.isRunningUp ? firstStart[t] : Infinity);
      }
    }
    for (let t = 0; t < periods; t++) stop[t] = unit.stopCost + earnings.lostBeforeStop(t);
    for (let t = 0; t < periods && runDownMw.length > 0; t++) {
      stop[t] = runDownFits(unit, t) ? stop[t] - earnings.forTransient(runDownMw, t) : Infinity;
    }
    this.carried = before.carriedCost - (before.carriedMw ? earnings.forTransient(before.carriedMw, 0) : 0);
    this.standby = undefined;
    if (products && holdsWhileOff(unit)) this.addStandby(unit, products);
  }

  /**
   * A stop is credited with all the standby that could follow it, and a start gives back what is left from its run-up on.
   * That is too much where the unit was not yet ready, which `OffStates` sees to.
   */
  private addStandby({ startTiers, before, readyAfter }: SolverUnit, products: PricedProducts): void {
    const periods = this.firstStart.length;
    const standby = (this.standby = new Float64Array(periods + 1));
    for (let t = periods - 1; t >= 0; t--) standby[t] = standby[t + 1] + products.whileOff(t);
    const from = (t: number) => standby[Math.min(Math.max(0, t), periods)];
    if (!before.state) this.carried -= from(before.readyAt);
    for (let t = 0; t < periods; t++) {
      this.stop[t] -= from(t + readyAfter);
      this.cheapestStart[t] += from(t);
      startTiers.forEach(({ runUpMw }, k) => {
        this.start[k][t] += from(t - runUpMw.length);
        if (before.firstTier[t] === k) this.firstStart[t] += from(Math.max(before.readyAt, t - runUpMw.length));
      });
    }
  }

  private resize(periods: number): void {
    this.start.length = 0;
    this.firstStart = new Float64Array(periods);
    this.cheapestStart = new Float64Array(periods);
    this.stop = new Float64Array(periods + 1);
    this.startCharges = new Float64Array(periods);
    this.capCharges = new Float64Array(periods);
  }
}
