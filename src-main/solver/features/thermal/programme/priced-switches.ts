import type { SolverUnit } from '../solver-unit';
import { hasTransients, runDownFits, runUpFits, startCostIn } from '../switches';
import { holdsWhileOff } from '../unit-products';
import type { Earnings } from './earnings';
import type { PricedProducts } from './priced-products';

let startCharges = new Float64Array(0);
let capCharges = new Float64Array(0);

/** What a start or a stop in each period costs, less what its run-up or run-down earns. Infinity where there can be none. */
export class PricedSwitches {
  /** By tier. */
  readonly start: Float64Array[];
  /** For a unit that has been off since before the horizon. */
  readonly firstStart: Float64Array;
  readonly cheapestStart: Float64Array;
  /** By the first period off. Running to the end is no stop. */
  readonly stop: Float64Array;
  /** What no decision changes. */
  carried = 0;
  /** What reserve held while off would earn from each period to the end; undefined for a unit that holds none. */
  standby: Float64Array | undefined = undefined;
  /** Most units' starts and stops meet no row, and cost the same at all prices. */
  private readonly meetsRows: boolean;
  private isUnpriced = false;

  constructor(private readonly unit: SolverUnit) {
    const periods = unit.allowed.length;
    const storage = new Float64Array((3 + unit.startTiers.length) * (periods + 1));
    const part = (k: number, length = periods) => new Float64Array(storage.buffer, 8 * k * (periods + 1), length);
    this.stop = part(0, periods + 1);
    this.firstStart = part(1);
    this.cheapestStart = part(2);
    this.start = unit.startTiers.map((_, k) => part(3 + k));
    this.meetsRows = unit.crews.length + unit.startFuel.caps.length > 0 || hasTransients(unit) || holdsWhileOff(unit);
  }

  update(earnings: Earnings, products: PricedProducts | undefined): void {
    const isUnpriced = !this.meetsRows && !earnings.chargesRamps;
    if (!isUnpriced || !this.isUnpriced) this.set(earnings, products);
    this.isUnpriced = isUnpriced;
  }

  private set(earnings: Earnings, products: PricedProducts | undefined): void {
    const { unit, firstStart, cheapestStart, stop } = this;
    const { startTiers, before, closedBefore, runDownMw } = unit;
    const periods = unit.allowed.length;
    if (startCharges.length < periods)
      [startCharges, capCharges] = [new Float64Array(periods), new Float64Array(periods)];
    earnings.setCharges(startCharges, unit.crews);
    earnings.setCharges(capCharges, unit.startFuel.caps);
    stop.fill(unit.stopCost, 0, periods);
    for (let t = 0; t < periods && earnings.chargesRamps; t++) {
      startCharges[t] += earnings.lostAfterStart(t);
      stop[t] += earnings.lostBeforeStop(t);
    }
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
}
