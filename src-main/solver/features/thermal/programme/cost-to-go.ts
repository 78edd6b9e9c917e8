import { MAY_BE_OFF, type Allowed } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';
import type { PricedMode } from './priced-mode';
import type { PricedSwitches } from './priced-switches';

/** The least cost of staying in one state from a period on, filled in backwards. */
class Stay {
  /** From each period on, for a unit that was in the state just before and is free to leave. */
  free = new Float64Array(0);
  /** The first period, from each on, in which the state is impossible. */
  nextBar = new Int32Array(0);
  /** Sums, from each period to the end, of the cost of being in the state. */
  private tail = new Float64Array(0);
  private periods = 0;

  reset(periods: number, endCost = 0): void {
    this.periods = periods;
    if (this.free.length <= periods) {
      this.free = new Float64Array(periods + 1);
      this.tail = new Float64Array(periods + 1);
      this.nextBar = new Int32Array(periods + 1);
    }
    this.free[periods] = endCost;
    this.tail[periods] = 0;
    this.nextBar[periods] = periods;
  }

  setCost(t: number, cost: number): void {
    this.tail[t] = this.tail[t + 1] + (cost < Infinity ? cost : 0);
    this.nextBar[t] = cost < Infinity ? this.nextBar[t + 1] : t;
  }

  /** From period t on, for a unit that stays until period `freeAt`. */
  until(t: number, freeAt: number): number {
    const end = Math.max(t, Math.min(freeAt, this.periods));
    return this.nextBar[t] < end ? Infinity : this.tail[t] - this.tail[end] + this.free[end];
  }
}

/**
 * Lower bounds on what the rest of the horizon costs, from a programme without ramps. They prune the exact one. The bound
 * for being on knows the minimum up time but takes each period's best mode; that for a mode knows only the modes' rules.
 */
export class CostToGo {
  readonly on = new Stay();
  readonly off = new Stay();
  private readonly inMode: Stay[] = [];
  private hasModes = false;

  set(unit: SolverUnit, allowed: Allowed, priced: PricedMode[], switches: PricedSwitches): void {
    const { on, off, inMode } = this;
    const { modes, ends } = unit;
    const periods = allowed.length;
    this.hasModes = modes.length > 1;
    on.reset(periods, ends && Math.min(...modes.map((_, m) => ends.leastTailCost(m + 1))));
    off.reset(periods, ends?.leastTailCost(0));
    for (let m = 0; m < modes.length && this.hasModes; m++)
      (inMode[m] ??= new Stay()).reset(periods, ends?.leastTailCost(m + 1));
    for (let t = periods - 1; t >= 0; t--) {
      let least = priced[0].least[t];
      for (let m = 1; m < modes.length; m++) least = Math.min(least, priced[m].least[t]);
      on.setCost(t, least);
      const offCost = allowed[t] & MAY_BE_OFF ? 0 : Infinity;
      off.setCost(t, offCost);
      const stopping = switches.stop[t] + off.until(t, t + unit.minDown);
      let started = on.until(t, t + unit.minUp);
      on.free[t] = Math.min(least + on.free[t + 1], stopping);
      if (this.hasModes) started = Math.max(started, this.setModes(unit, priced, t, stopping));
      off.free[t] = Math.min(offCost + off.free[t + 1], switches.cheapestStart[t] + started);
    }
  }

  /** From period t on, for a unit that stays on until period `freeAt`, and in its mode until `modeFreeAt`. */
  whileOn(t: number, freeAt: number, mode: number, modeFreeAt: number): number {
    const bound = this.on.until(t, freeAt);
    return this.hasModes ? Math.max(bound, this.inMode[mode].until(t, modeFreeAt)) : bound;
  }

  /** Gives the least cost from a start in period t on. */
  private setModes({ modes }: SolverUnit, priced: PricedMode[], t: number, stopping: number): number {
    const { inMode } = this;
    let started = Infinity;
    let leastFree = Infinity;
    for (let m = 0; m < modes.length; m++) inMode[m].setCost(t, priced[m].least[t]);
    for (let m = 0; m < modes.length; m++) {
      const { canStart, canStop, changes, minPeriods } = modes[m];
      let free = Math.min(inMode[m].until(t, t + 1), canStop ? stopping : Infinity);
      for (const { to, cost } of changes) free = Math.min(free, cost + inMode[to].until(t, t + modes[to].minPeriods));
      leastFree = Math.min(leastFree, (inMode[m].free[t] = free));
      if (canStart) started = Math.min(started, inMode[m].until(t, t + minPeriods));
    }
    this.on.free[t] = Math.max(this.on.free[t], leastFree);
    return started;
  }
}
