import { MAY_BE_OFF, type Allowed } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';
import type { PricedPeriods } from './priced-periods';

/** Lower bounds on what the rest of the horizon costs, from an on/off programme without ramps. They prune the exact one. */
export class CostToGo {
  private whileOn = new Float64Array(0);
  private whileOff = new Float64Array(0);
  /** Sums, from each period to the end, of the cost of being on. */
  private onTail = new Float64Array(0);
  /** The first period, from each on, in which the unit must be off, and must be on. */
  private nextOff = new Int32Array(0);
  nextOn = new Int32Array(0);
  private periods = 0;

  set(unit: SolverUnit, allowed: Allowed, priced: PricedPeriods): void {
    const periods = (this.periods = allowed.length);
    if (this.whileOn.length <= periods) this.resize(periods + 1);
    const { whileOn, whileOff, onTail, nextOff, nextOn } = this;
    whileOn[periods] = whileOff[periods] = onTail[periods] = 0;
    nextOff[periods] = nextOn[periods] = periods;
    for (let t = periods - 1; t >= 0; t--) {
      const mayBeOn = priced.leastWhileOn[t] < Infinity;
      const mayBeOff = (allowed[t] & MAY_BE_OFF) !== 0;
      onTail[t] = onTail[t + 1] + (mayBeOn ? priced.leastWhileOn[t] : 0);
      nextOff[t] = mayBeOn ? nextOff[t + 1] : t;
      nextOn[t] = mayBeOff ? nextOn[t + 1] : t;
      const starting = unit.startTiers[0].cost + this.on(t, t + unit.minUp);
      whileOff[t] = Math.min(mayBeOff ? whileOff[t + 1] : Infinity, starting);
      whileOn[t] = Math.min(this.on(t, t + 1), unit.stopCost + this.off(t, t + unit.minDown));
    }
  }

  /** From period t on, for a unit that stays on until period `freeAt`. */
  on(t: number, freeAt: number): number {
    const end = Math.max(t, Math.min(freeAt, this.periods));
    return this.nextOff[t] < end ? Infinity : this.onTail[t] - this.onTail[end] + this.whileOn[end];
  }

  /** From period t on, for a unit that stays off until period `freeAt`. */
  off(t: number, freeAt: number): number {
    const end = Math.min(freeAt, this.periods);
    return this.nextOn[t] < end ? Infinity : this.whileOff[end];
  }

  private resize(length: number): void {
    this.whileOn = new Float64Array(length);
    this.whileOff = new Float64Array(length);
    this.onTail = new Float64Array(length);
    this.nextOff = new Int32Array(length);
    this.nextOn = new Int32Array(length);
  }
}
