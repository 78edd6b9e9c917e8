import { previousMw, rampsInto, settingIn, startsIn, stopsAfter, type UnitDay } from '../../features/thermal/unit-day';
import { isInWindow, maximumByPeriod } from '../../features/thermal/unit-terms';
import type { PlanDay } from '../../plan/plan-day';
import { RunningCost } from '../running-cost';

/** A plan is this close to a limit that binds. An interior-point dispatch never quite touches one. */
export const BINDING_MW = 0.01;

/** Where a running unit stands in one period, and how far its own rules let it move with the other periods as they are. */
export class RunningPoint {
  readonly running: RunningCost;
  readonly mw: number;
  readonly minMw: number;
  readonly fuel: string | undefined;
  /** Which way its next MWh is looked for: at the top of its curve there is only the last. */
  private readonly side: 1 | -1;
  private lowMw: number;
  private highMw: number;

  constructor(
    day: PlanDay,
    unit: UnitDay,
    period: number,
    readonly maxMw: number,
  ) {
    const setting = settingIn(unit, period);
    this.running = new RunningCost(day, unit, setting, period);
    this.mw = unit.mw[period];
    this.lowMw = this.minMw = setting.minMw;
    this.highMw = maxMw;
    this.fuel = setting.fuel;
    this.side = this.mw + BINDING_MW < setting.maxMw ? 1 : -1;
    this.keepToOwnRules(unit, period);
  }

  get riseMw(): number {
    return Math.max(this.highMw - this.mw, 0);
  }

  get fallMw(): number {
    return Math.max(this.mw - this.lowMw, 0);
  }

  /** What its next MWh costs; at the top of its curve, its last. */
  get incrementalCost(): number {
    return this.running.costSlopeAt(this.mw, this.side, BINDING_MW);
  }

  /** What its last MWh costs. The two differ at a corner of the curve. */
  get decrementalCost(): number {
    return this.running.costSlopeAt(this.mw, -1, BINDING_MW);
  }

  get incrementalGj(): number {
    return this.running.gjSlopeAt(this.mw, this.side, BINDING_MW);
  }

  get decrementalGj(): number {
    return this.running.gjSlopeAt(this.mw, -1, BINDING_MW);
  }

  private keepToOwnRules(day: UnitDay, period: number): void {
    const { unit, on } = day;
    const { mw } = this;
    if (isInWindow(day, 'fixed', period)) this.keepWithin(mw, mw);
    const beforeMw = previousMw(day, period);
    if (beforeMw !== undefined) {
      const { up, down } = rampsInto(day, period);
      this.keepWithin(beforeMw - down, beforeMw + up);
    }
    if (period + 1 < on.length && on[period + 1] === 1) {
      const { up, down } = rampsInto(day, period + 1);
      this.keepWithin(day.mw[period + 1] - up, day.mw[period + 1] + down);
    }
    if (startsIn(day, period)) this.keepWithin(0, unit.startLimitMw ?? Infinity);
    if (stopsAfter(day, period)) this.keepWithin(0, unit.stopLimitMw ?? Infinity);
    if (!unit.forbiddenMw) return;
    for (const { from, to } of unit.forbiddenMw) {
      if (mw < (from + to) / 2) this.keepWithin(0, from);
      else this.keepWithin(to, Infinity);
    }
  }

  private keepWithin(lowMw: number, highMw: number): void {
    this.lowMw = Math.max(this.lowMw, lowMw);
    this.highMw = Math.min(this.highMw, highMw);
  }
}

export function runningPoints(day: PlanDay, unit: UnitDay): (RunningPoint | undefined)[] {
  const maxMw = maximumByPeriod(unit);
  return unit.on.map((state, period) => (state === 0 ? undefined : new RunningPoint(day, unit, period, maxMw[period])));
}
