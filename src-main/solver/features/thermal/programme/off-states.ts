import type { SolverUnit } from '../solver-unit';
import { NEVER_ON } from '../switches';
import type { PricedSwitches } from './priced-switches';
import { BEFORE_HORIZON } from './trail';

/** The stops from which a start now would be of one tier. Values rise, since a later stop that costs less lasts longer. */
class StopQueue {
  readonly stops: number[] = [];
  head = 0;
  end = 0;
}

/** The ways of being off after a given number of starts: when the unit stopped, and at what cost so far. */
export class OffStates {
  /** By the first period off. */
  private readonly value: number[] = [];
  private readonly step: number[] = [];
  private readonly byTier: StopQueue[] = [];
  private neverOn = false;
  private best = Infinity;
  /** The trail's step behind the last answer of `cheapestStart`. */
  chosenStep = BEFORE_HORIZON;

  reset(periods: number, tiers: number, beginsOff: boolean): void {
    for (let t = 0; t <= periods; t++) {
      this.value[t] = Infinity;
      this.step[t] = BEFORE_HORIZON;
    }
    for (let k = 0; k < tiers; k++) {
      const queue = (this.byTier[k] ??= new StopQueue());
      queue.head = queue.end = 0;
    }
    this.neverOn = beginsOff;
  }

  valueAt(firstPeriodOff: number): number {
    return this.value[firstPeriodOff];
  }

  record(firstPeriodOff: number, value: number, step: number): void {
    this.value[firstPeriodOff] = value;
    this.step[firstPeriodOff] = step;
  }

  /** To be called for each period in turn. No stop up to `lastForcedOn` can have lasted until t. */
  cheapestStart(
    { startTiers, readyAfter }: SolverUnit,
    switches: PricedSwitches,
    t: number,
    lastForcedOn: number,
  ): number {
    const { value } = this;
    this.best = this.neverOn && lastForcedOn === NEVER_ON ? switches.firstStart[t] : Infinity;
    this.chosenStep = BEFORE_HORIZON;
    for (let k = startTiers.length - 1, tooOld = lastForcedOn; k >= 0; k--) {
      const queue = this.byTier[k];
      const { stops } = queue;
      const newest = t - startTiers[k].leastOff;
      if (newest > tooOld && value[newest] < Infinity) {
        while (queue.end > queue.head && value[stops[queue.end - 1]] >= value[newest]) queue.end--;
        stops[queue.end++] = newest;
      }
      while (queue.head < queue.end && stops[queue.head] <= tooOld) queue.head++;
      const { standby } = switches;
      const runUpAt = t - startTiers[k].runUpMw.length;
      // A run-up may begin before the unit would have been ready to hold reserve.
      for (let stop = newest; standby && stop > tooOld && stop + readyAfter > runUpAt; stop--) {
        this.offer(stop, switches.start[k][t] - standby[runUpAt] + standby[stop + readyAfter]);
      }
      tooOld = Math.max(tooOld, t - startTiers[k].after);
      if (queue.head < queue.end) this.offer(stops[queue.head], switches.start[k][t]);
    }
    return this.best;
  }

  private offer(stop: number, startCost: number): void {
    if (this.value[stop] + startCost >= this.best) return;
    this.best = this.value[stop] + startCost;
    this.chosenStep = this.step[stop];
  }
}
