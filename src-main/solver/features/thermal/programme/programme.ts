import { ConvexFunction } from '../../../math/convex-function';
import type { Prices, Response } from '../../../problem/resource';
import { MAY_BE_OFF, MAY_BE_ON, type Allowed, type Schedule } from '../../../problem/schedule';
import { STARTING, STOPPING } from '../phases';
import type { SolverUnit } from '../solver-unit';
import { CostToGo } from './cost-to-go';
import { OffStates } from './off-states';
import { PricedPeriods } from './priced-periods';
import { BEFORE_HORIZON, Trail } from './trail';

/** A run that is still open: its least cost so far as a function of the current output. */
class OpenRun {
  cost = new ConvexFunction();
  /** The first period in which it may be off. */
  freeAt = 0;
  starts = 0;
  step = BEFORE_HORIZON;
}

/** Only a curve that is not convex opens this many runs. Past it, a weaker bound is worth the time that it saves. */
const MOST_RUNS_A_STRETCH = 150;

/** The best schedule of one unit at given prices, exactly (after Frangioni and Gentile 2006). */
export class UnitProgramme {
  private schedule: Schedule = { state: new Uint8Array(0), mw: new Float64Array(0) };
  private periods = 0;
  /** Periods through which a run has been carried. */
  private steps = 0;
  private readonly priced = new PricedPeriods();
  private readonly toGo = new CostToGo();
  private readonly trail = new Trail();
  private readonly offStates: OffStates[] = [];
  private readonly reserveTerm = new ConvexFunction();
  private readonly withReserve = new ConvexFunction();
  private readonly arriving = new ConvexFunction();
  private readonly range = new ConvexFunction();
  private spare = new ConvexFunction();
  private readonly closing = new ConvexFunction();
  private readonly starting = new OpenRun();
  private runs: OpenRun[] = [];
  private nextRuns: OpenRun[] = [];
  private nextCount = 0;
  private unit!: SolverUnit;
  private best = Infinity;
  private bestStep: number | undefined;

  /**
   * The least priced cost, or `cutoff` if no schedule lies below that. Where a curve that is not convex opens too many
   * runs, the value is that of its hull: a lower bound, with a valid schedule.
   */
  solve(unit: SolverUnit, prices: Prices, allowed: Allowed, cutoff: number): Response {
    this.unit = unit;
    this.steps = 0;
    if (this.periods !== allowed.length) {
      this.periods = allowed.length;
      this.schedule = { state: new Uint8Array(this.periods), mw: new Float64Array(this.periods) };
    }
    this.priced.set(unit, prices, allowed, false);
    if (!this.search(allowed, cutoff)) {
      this.priced.set(unit, prices, allowed, true);
      this.search(allowed, cutoff);
    }
    if (this.bestStep === undefined) return { value: cutoff, schedule: undefined, work: this.steps };
    this.trail.readBack(this.bestStep, unit, this.schedule);
    return { value: this.best, schedule: this.schedule, work: this.steps };
  }

  private search(allowed: Allowed, cutoff: number): boolean {
    const { unit, periods, offStates } = this;
    this.toGo.set(unit, allowed, this.priced);
    this.trail.clear();
    this.best = cutoff;
    this.bestStep = undefined;
    const counts = unit.maxStarts === Infinity ? 1 : unit.maxStarts + 1;
    while (offStates.length < counts) offStates.push(new OffStates());
    for (let k = 0; k < counts; k++) offStates[k].reset(periods, k === 0 && !unit.initiallyOn);
    if (unit.initiallyOn) this.recordStop(0, 0, unit.stopCost, BEFORE_HORIZON);
    else if (this.toGo.nextOn[0] === periods) this.recordSchedule(0, BEFORE_HORIZON);

    let count = 0;
    let lastForcedOn = -1;
    for (let t = 0; t < periods; t++) {
      const mayBeOn = (allowed[t] & MAY_BE_ON) !== 0;
      this.nextCount = 0;
      if (mayBeOn && t === 0 && unit.initiallyOn) this.continueFromBefore();
      if (mayBeOn) for (let k = 0; k < count; k++) this.extend(this.runs[k], t, unit.highMw[t], true);
      for (let starts = 0; starts < Math.min(counts, unit.maxStarts); starts++) {
        const value = offStates[starts].cheapestStart(unit, t, lastForcedOn);
        if (value + this.toGo.on(t, t + unit.minUp) >= this.best) continue;
        this.begin(value, t + unit.minUp, counts > 1 ? starts + 1 : 0, offStates[starts].chosenStep);
        this.extend(this.starting, t, Math.min(unit.highMw[t], unit.startLimitMw), false);
      }
      if (!(allowed[t] & MAY_BE_OFF)) lastForcedOn = t;
      count = this.keepUndominated(t);
      if (this.priced.stretches > 1 && count > MOST_RUNS_A_STRETCH * this.priced.stretches) return false;
    }
    return true;
  }

  private begin(value: number, freeAt: number, starts: number, step: number): void {
    this.starting.cost.setConstant(0, 0, value);
    this.starting.freeAt = freeAt;
    this.starting.starts = starts;
    this.starting.step = step;
  }

  private continueFromBefore(): void {
    const { initialMw, highMw } = this.unit;
    this.begin(0, 0, 0, BEFORE_HORIZON);
    if (initialMw !== undefined) this.starting.cost.setConstant(initialMw, initialMw, 0);
    this.extend(this.starting, 0, highMw[0], initialMw !== undefined);
  }

  /** Carries a run through period t: once to go on, and once with t as its last period. */
  private extend(run: OpenRun, t: number, ceilingMw: number, isRamped: boolean): void {
    const { unit, toGo, priced } = this;
    this.steps++;
    const isEnd = t + 1 === this.periods;
    const leastSoFar = run.cost.least + priced.leastWhileOn[t];
    const goOn = isEnd ? Infinity : toGo.on(t + 1, Math.max(run.freeAt, t + 2));
    const phase = isRamped || (t === 0 && unit.initiallyOn) ? 0 : STARTING;
    let bestPreviousMw: number | undefined;
    if (leastSoFar + goOn < this.best) {
      bestPreviousMw = this.arrive(run, t, ceilingMw, isRamped);
      const step = this.trail.addPeriodOn(run.step, bestPreviousMw);
      for (let s = 0; s < priced.stretches; s++) {
        const next = (this.nextRuns[this.nextCount] ??= new OpenRun());
        if (!this.addPeriod(next.cost, t, s, ceilingMw, phase) || next.cost.least + goOn >= this.best) continue;
        next.freeAt = Math.min(run.freeAt, this.periods);
        next.starts = run.starts;
        next.step = step;
        this.nextCount++;
      }
    }

    if (!isEnd && run.freeAt > t + 1) return;
    const stopCost = isEnd ? 0 : unit.stopCost;
    if (leastSoFar + stopCost + toGo.off(t + 1, t + 1 + unit.minDown) >= this.best) return;
    const lastMw = isEnd ? ceilingMw : Math.min(ceilingMw, unit.stopLimitMw);
    const losesReserve = unit.reserveIsRamped && lastMw < Math.min(ceilingMw, priced.paidReserveMw(t));
    if (bestPreviousMw === undefined || losesReserve) bestPreviousMw = this.arrive(run, t, lastMw, isRamped);
    for (let s = 0; s < priced.stretches; s++) {
      if (!this.addPeriod(this.closing, t, s, lastMw, isEnd ? phase : phase | STOPPING)) continue;
      const value = this.closing.least + stopCost;
      if (value >= this.offStates[run.starts].valueAt(t + 1)) continue;
      const step = this.trail.addStop(this.trail.addPeriodOn(run.step, bestPreviousMw), this.closing.leastAtMw, t);
      this.recordStop(run.starts, t + 1, value, step);
    }
  }

  /** Sets `arriving` to the least cost of reaching each output in period t, and gives the best previous output. */
  private arrive(run: OpenRun, t: number, ceilingMw: number, isRamped: boolean): number {
    const { unit, priced } = this;
    if (!isRamped) {
      const earnings = priced.reserveEarnings(t, unit.reserveIsRamped ? ceilingMw : unit.highMw[t]);
      this.arriving.setConstant(0, ceilingMw, run.cost.least - earnings);
      return NaN;
    }
    let previous = run.cost;
    if (priced.paidReserveMw(t) > 0) {
      if (unit.reserveIsRamped) priced.setReserveTerm(this.reserveTerm, t, ceilingMw, previous);
      else this.reserveTerm.setConstant(previous.fromMw, previous.toMw, -priced.reserveEarnings(t, unit.highMw[t]));
      this.withReserve.setSum(previous, this.reserveTerm, Infinity);
      previous = this.withReserve;
    }
    this.arriving.setRamped(previous, unit.rampDownMw, unit.rampUpMw);
    return previous.leastAtMw;
  }

  private addPeriod(target: ConvexFunction, t: number, stretch: number, ceilingMw: number, phase: number): boolean {
    const period = this.priced.functions[t * this.priced.stretches + stretch];
    return period.least < Infinity && target.setSum(this.arriving, period, ceilingMw, -this.priced.bonusFor(t, phase));
  }

  private recordStop(starts: number, firstPeriodOff: number, value: number, step: number): void {
    this.offStates[starts].record(firstPeriodOff, value, step);
    if (this.toGo.nextOn[firstPeriodOff] === this.periods) this.recordSchedule(value, step);
  }

  private recordSchedule(value: number, step: number): void {
    if (value >= this.best) return;
    this.best = value;
    this.bestStep = step;
  }

  /** On a curve that is not convex, runs seldom beat each other everywhere, so each also loses the ends where it is beaten. */
  private survives(run: OpenRun, rival: OpenRun): boolean {
    if (this.priced.stretches === 1) return !rival.cost.liesBelow(run.cost);
    const kept = run.cost.rangeUnbeaten(rival.cost);
    if (!kept) return false;
    if (kept[0] > run.cost.fromMw || kept[1] < run.cost.toMw) {
      this.range.setConstant(kept[0], kept[1], 0);
      this.spare.setSum(run.cost, this.range, Infinity);
      [run.cost, this.spare] = [this.spare, run.cost];
    }
    return true;
  }

  /** Makes the next runs the current ones, less each that another beats everywhere while being at least as free. */
  private keepUndominated(t: number): number {
    const runs = this.nextRuns;
    let count = this.nextCount;
    for (let k = count - 1; k >= 0; k--) {
      const run = runs[k];
      const freeAt = Math.max(run.freeAt, t + 2);
      // A long minimum up time keeps many runs open. They take turns, or comparing them would cost more than carrying them.
      if (this.priced.stretches === 1 && freeAt > t + 2 && (freeAt - t) % (1 + (count >> 2)) !== 0) continue;
      for (let j = 0; j < count; j++) {
        const rival = runs[j];
        if (j === k || rival.freeAt > freeAt || rival.starts > run.starts || this.survives(run, rival)) continue;
        runs[k] = runs[--count];
        runs[count] = run;
        break;
      }
    }
    this.nextRuns = this.runs;
    this.runs = runs;
    return count;
  }
}
