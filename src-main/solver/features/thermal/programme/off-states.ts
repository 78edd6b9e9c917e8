import { startCostAfter, type SolverUnit } from '../solver-unit';
import { BEFORE_HORIZON } from './trail';

const NEVER_ON = -1;

/** The ways of being off after a given number of starts: when the unit stopped, and at what cost so far. */
export class OffStates {
  /** By the first period off. */
  private readonly value: number[] = [];
  private readonly step: number[] = [];
  /** Stops that are past the minimum down time. Values rise, since a later stop that costs less also starts hotter. */
  private readonly rested: number[] = [];
  private restedCount = 0;
  private neverOn = false;
  /** The trail's step behind the last answer of `cheapestStart`. */
  chosenStep = BEFORE_HORIZON;

  reset(periods: number, beginsOff: boolean): void {
    for (let t = 0; t <= periods; t++) {
      this.value[t] = Infinity;
      this.step[t] = BEFORE_HORIZON;
    }
    this.restedCount = 0;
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
  cheapestStart(unit: SolverUnit, t: number, lastForcedOn: number): number {
    const { value, rested } = this;
    if (lastForcedOn === t - 1) this.restedCount = 0;
    const newest = t - unit.minDown;
    if (newest > lastForcedOn && value[newest] < Infinity) {
      while (this.restedCount > 0 && value[rested[this.restedCount - 1]] >= value[newest]) this.restedCount--;
      rested[this.restedCount++] = newest;
    }
    let best = this.neverOn && lastForcedOn === NEVER_ON ? unit.firstStartCost[t] : Infinity;
    this.chosenStep = BEFORE_HORIZON;
    const hottest = unit.startTiers[0].cost;
    for (let k = 0; k < this.restedCount && value[rested[k]] + hottest < best; k++) {
      const total = value[rested[k]] + startCostAfter(unit, t - rested[k]);
      if (total >= best) continue;
      best = total;
      this.chosenStep = this.step[rested[k]];
    }
    return best;
  }
}
