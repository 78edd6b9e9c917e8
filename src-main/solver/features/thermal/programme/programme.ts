import { ConvexFunction } from '../../../math/convex-function';
import type { Polyline } from '../../../math/polyline';
import type { Prices, Response } from '../../../problem/resource';
import { MAY_BE_OFF, mayStayOff, type Allowed, type Schedule } from '../../../problem/schedule';
import type { OpenEnds } from '../open-ends';
import { STARTING, STOPPING } from '../phases';
import type { ModeChange, SolverUnit } from '../solver-unit';
import { NEVER_ON } from '../switches';
import { CostToGo } from './cost-to-go';
import { Earnings } from './earnings';
import { OffStates } from './off-states';
import { OpenRun, OpenRuns } from './open-runs';
import { PricedMode } from './priced-mode';
import type { PricedProducts } from './priced-products';
import type { PricedSwitches } from './priced-switches';
import type { SharedHeadroom } from './shared-headroom';
import { BEFORE_HORIZON, Trail } from './trail';
import type { UnitPricing } from './unit-pricing';

/** Only a curve that is not convex opens this many runs. Past it, a weaker bound is worth the time that it saves. */
const MOST_RUNS_A_STRETCH = 150;

/** The best schedule of one unit at given prices, exactly (after Frangioni and Gentile 2006). */
export class UnitProgramme {
  private schedule: Schedule = { state: new Uint8Array(0), mw: new Float64Array(0), extra: undefined };
  private periods = 0;
  /** Periods through which a run has been carried. */
  private steps = 0;
  private readonly earnings = new Earnings();
  private readonly priced: PricedMode[] = [];
  private readonly toGo = new CostToGo();
  private readonly trail = new Trail();
  private readonly offStates: OffStates[] = [];
  private readonly runs = new OpenRuns();
  private readonly reserveTerm = new ConvexFunction();
  private readonly withReserve = new ConvexFunction();
  private readonly arriving = new ConvexFunction();
  private readonly closing = new ConvexFunction();
  private readonly starting = new OpenRun();
  private readonly anywhere = new ConvexFunction();
  private unit!: SolverUnit;
  private switches!: PricedSwitches;
  private isRampFree = false;
  private products: PricedProducts | undefined = undefined;
  /** Set by `arrive` where the best previous output depends on the period's own. */
  private path: Polyline | undefined = undefined;
  private best = Infinity;
  private bestStep: number | undefined = undefined;

  /** Where a curve that is not convex opens too many runs, the value is that of its hull: a lower bound. */
  solve(
    { unit, phases, products, switches, screen, isRampFree }: UnitPricing,
    prices: Prices,
    allowed: Allowed,
    cutoff: number,
  ): Response {
    this.unit = unit;
    this.products = products;
    this.switches = switches;
    this.isRampFree = isRampFree;
    products?.set(prices);
    this.steps = 0;
    if (this.periods !== allowed.length) {
      this.periods = allowed.length;
      this.schedule = { state: new Uint8Array(this.periods), mw: new Float64Array(this.periods), extra: undefined };
    }
    this.earnings.set(unit, phases, prices);
    if (screen && (cutoff <= 0 || mayStayOff(allowed)) && screen.noRunPays(this.earnings)) return this.stayOff(cutoff);
    switches.update(this.earnings, products);
    const { carried } = switches;
    if (!this.search(allowed, cutoff - carried, false)) this.search(allowed, cutoff - carried, true);
    if (this.bestStep === undefined) return { value: cutoff, schedule: undefined, work: this.steps };
    this.trail.readBack(this.bestStep, unit, this.schedule);
    this.schedule.extra = products?.holdingsFor(this.schedule, this.earnings);
    return { value: this.best + carried, schedule: this.schedule, work: this.steps };
  }

  private stayOff(cutoff: number): Response {
    if (cutoff <= 0) return { value: cutoff, schedule: undefined, work: 0 };
    this.schedule.state.fill(0);
    this.schedule.mw.fill(0);
    this.schedule.extra = undefined;
    return { value: 0, schedule: this.schedule, work: 0 };
  }

  private search(allowed: Allowed, cutoff: number, onHull: boolean): boolean {
    const { unit, periods, offStates, runs, toGo, switches } = this;
    const { modes, before, ends } = unit;
    let stretches = 0;
    for (let m = 0; m < modes.length; m++) {
      (this.priced[m] ??= new PricedMode(m, this.earnings)).set(unit, this.products, allowed, onHull);
      stretches += Math.max(1, this.priced[m].stretches);
    }
    toGo.set(unit, allowed, this.priced, switches);
    this.trail.clear();
    runs.clear();
    this.best = cutoff;
    this.bestStep = undefined;
    if (before.state && !ends && toGo.on.free[0] >= cutoff) return true;
    const counts = unit.maxStarts === Infinity ? 1 : unit.maxStarts + 1;
    while (offStates.length < counts) offStates.push(new OffStates());
    for (let k = 0; k < counts; k++) offStates[k].reset(periods, unit.startTiers.length, k === 0 && !before.state);
    if (before.state) this.recordStop(0, 0, switches.stop[0], BEFORE_HORIZON);
    else if (toGo.off.nextBar[0] === periods) this.recordSchedule(ends?.neverOnCost ?? 0, BEFORE_HORIZON);

    for (let t = 0, lastForcedOn = NEVER_ON; t < periods; t++) {
      if (t === 0 && before.state) {
        this.begin(0, before.mw ?? 0, before.state - 1, 0, 0, BEFORE_HORIZON);
        this.goOn(this.starting, t, before.mw !== undefined);
      }
      if (t === 0 && ends?.head) this.comeIn(ends, ends.head.costByState);
      for (let k = 0; k < runs.count; k++) this.goOn(runs.current[k], t, true);
      for (let starts = 0; starts < Math.min(counts, unit.maxStarts); starts++) {
        const value = offStates[starts].cheapestStart(unit, switches, t, lastForcedOn);
        for (let m = 0; m < modes.length; m++) {
          const modeFreeAt = t + modes[m].minPeriods;
          if (!modes[m].canStart || value + toGo.whileOn(t, t + unit.minUp, m, modeFreeAt) >= this.best) continue;
          this.begin(value, 0, m, t + unit.minUp, counts > 1 ? starts + 1 : 0, offStates[starts].chosenStep);
          this.starting.modeFreeAt = modeFreeAt;
          this.extend(this.starting, t, STARTING, false, undefined);
        }
      }
      if (!(allowed[t] & MAY_BE_OFF)) lastForcedOn = t;
      runs.advance(t, stretches === modes.length, this.isRampFree);
      if (stretches > modes.length && runs.count > MOST_RUNS_A_STRETCH * stretches) return false;
    }
    return true;
  }

  /** Opens the runs that a stage may take over from the one before. */
  private comeIn(ends: OpenEnds, costByState: number[]): void {
    for (let m = 0; m < this.unit.modes.length; m++) {
      const freeAt = ends.headFreeAt(m);
      if (freeAt === undefined) continue;
      this.begin(costByState[m + 1], 0, m, freeAt, 0, BEFORE_HORIZON);
      this.extend(this.starting, 0, 0, false, undefined);
    }
  }

  private begin(value: number, mw: number, mode: number, freeAt: number, starts: number, step: number): void {
    const { starting } = this;
    starting.cost.setConstant(mw, mw, value);
    starting.mode = mode;
    starting.freeAt = freeAt;
    starting.modeFreeAt = 0;
    starting.starts = starts;
    starting.step = step;
  }

  private goOn(run: OpenRun, t: number, isRamped: boolean): void {
    this.extend(run, t, 0, isRamped, undefined);
    if (run.modeFreeAt > t) return;
    const { changes } = this.unit.modes[run.mode];
    for (let k = 0; k < changes.length; k++) this.extend(run, t, 0, isRamped, changes[k]);
  }

  /** Carries a run through period t: once to go on, and once with t as its last period. */
  private extend(run: OpenRun, t: number, phase: number, isRamped: boolean, change: ModeChange | undefined): void {
    const { unit, toGo, runs, earnings } = this;
    const m = change ? change.to : run.mode;
    const mode = unit.modes[m];
    const priced = this.priced[m];
    if (priced.least[t] === Infinity) return;
    this.steps++;
    const changeCost = change ? change.cost : 0;
    const jumpMw = change ? change.jumpMw : 0;
    const modeFreeAt = change ? t + mode.minPeriods : run.modeFreeAt;
    const freeAt = Math.max(run.freeAt, Math.min(modeFreeAt, this.periods));
    const ceilingMw = phase & STARTING ? Math.min(mode.highMw[t], unit.startLimitMw) : mode.highMw[t];
    const isEnd = t + 1 === this.periods;
    const leastSoFar = run.cost.least + changeCost + priced.least[t];
    const goOn = isEnd ? Infinity : toGo.whileOn(t + 1, Math.max(freeAt, t + 2), m, modeFreeAt);
    let bestPreviousMw: number | undefined;
    if (leastSoFar + goOn < this.best) {
      bestPreviousMw = this.arrive(run, t, m, ceilingMw, isRamped, jumpMw);
      const step = this.trail.addPeriodOn(run.step, bestPreviousMw, m, this.path);
      for (let s = 0; s < priced.stretches; s++) {
        const next = runs.draft();
        if (!this.addPeriod(next.cost, priced, t, s, ceilingMw, changeCost - priced.bonusFor(t, phase))) continue;
        if (next.cost.least + goOn >= this.best) continue;
        next.mode = m;
        next.freeAt = unit.ends?.tail ? freeAt : Math.min(freeAt, this.periods);
        next.modeFreeAt = Math.min(modeFreeAt, this.periods);
        next.hasChanged = change !== undefined;
        next.starts = run.starts;
        next.step = step;
        runs.keepDraft();
      }
    }

    if (!isEnd && (freeAt > t + 1 || !mode.canStop)) return;
    const stopCost = isEnd ? (unit.ends?.tailOnCost(m, freeAt) ?? 0) : this.switches.stop[t + 1];
    if (leastSoFar + stopCost + (isEnd ? 0 : toGo.off.until(t + 1, t + 1 + unit.minDown)) >= this.best) return;
    const lastMw = isEnd ? ceilingMw : Math.min(ceilingMw, unit.stopLimitMw);
    const losesReserve = unit.reserveIsRamped && lastMw < Math.min(ceilingMw, earnings.paidReachableMw(t));
    if (bestPreviousMw === undefined || losesReserve) {
      bestPreviousMw = this.arrive(run, t, m, lastMw, isRamped, jumpMw);
    }
    const constant = changeCost - priced.bonusFor(t, isEnd ? phase : phase | STOPPING);
    for (let s = 0; s < priced.stretches; s++) {
      if (!this.addPeriod(this.closing, priced, t, s, lastMw, constant)) continue;
      const value = this.closing.least + stopCost;
      if (value >= this.offStates[run.starts].valueAt(t + 1)) continue;
      const step = this.trail.addStop(
        this.trail.addPeriodOn(run.step, bestPreviousMw, m, this.path),
        this.closing.leastAtMw,
        t,
      );
      this.recordStop(run.starts, t + 1, value, step);
    }
  }

  /** Sets `arriving` to the least cost of reaching each output in period t, and gives the best previous output. */
  private arrive(run: OpenRun, t: number, m: number, ceilingMw: number, isRamped: boolean, jumpMw: number): number {
    const { unit, earnings } = this;
    const highMw = unit.modes[m].highMw[t];
    const reserve = this.priced[m].reserve[t];
    this.path = undefined;
    if (reserve && reserve.rampedPrice > 0 && this.products) {
      const leastReachMw = Math.min(ceilingMw, isRamped ? run.cost.fromMw + unit.rampUpMw + jumpMw : Infinity);
      if (leastReachMw < highMw) {
        reserve.shared ??= this.products.sharedHeadroom(unit.modes[m], t, earnings, reserve);
        return this.arriveSharing(reserve.shared, run, ceilingMw, isRamped, jumpMw);
      }
    }
    const isPaid = !reserve?.coversReachable && earnings.paidReachableMw(t) > 0;
    if (!isRamped || (this.isRampFree && t > 0)) {
      const earned = !isPaid ? 0 : earnings.forReachable(t, unit.reserveIsRamped ? ceilingMw : highMw);
      this.arriving.setConstant(0, ceilingMw, run.cost.least - earned);
      return isRamped ? run.cost.leastAtMw : NaN;
    }
    let previous = run.cost;
    if (isPaid) {
      if (unit.reserveIsRamped)
        earnings.setRampedReserve(this.reserveTerm, t, ceilingMw, unit.rampUpMw + jumpMw, previous);
      else this.reserveTerm.setConstant(previous.fromMw, previous.toMw, -earnings.forReachable(t, highMw));
      this.withReserve.setSum(previous, this.reserveTerm, Infinity);
      previous = this.withReserve;
    }
    this.arriving.setRamped(previous, unit.rampDownMw + jumpMw, unit.rampUpMw + jumpMw);
    return previous.leastAtMw;
  }

  private arriveSharing(
    shared: SharedHeadroom,
    run: OpenRun,
    ceilingMw: number,
    isRamped: boolean,
    jumpMw: number,
  ): number {
    const { rampUpMw, rampDownMw, maxMw } = this.unit;
    if (!isRamped) this.anywhere.setConstant(0, 0, run.cost.least);
    const riseMw = isRamped ? rampUpMw + jumpMw : maxMw;
    const path = shared.arrive(this.arriving, isRamped ? run.cost : this.anywhere, {
      riseMw,
      fallMw: rampDownMw + jumpMw,
      ceilingMw,
    });
    if (!path) this.arriving.setConstant(-1, -1, 0);
    this.path = isRamped ? path : undefined;
    return isRamped ? 0 : NaN;
  }

  private addPeriod(
    target: ConvexFunction,
    priced: PricedMode,
    t: number,
    stretch: number,
    ceilingMw: number,
    constant: number,
  ): boolean {
    const period = priced.functions[t * priced.stretches + stretch];
    if (period.least === Infinity) return false;
    if (!this.isRampFree || t === 0 || period.leastAtMw > ceilingMw)
      return target.setSum(this.arriving, period, ceilingMw, constant);
    target.setConstant(period.leastAtMw, period.leastAtMw, this.arriving.least + period.least + constant);
    return true;
  }

  private recordStop(starts: number, firstPeriodOff: number, value: number, step: number): void {
    this.offStates[starts].record(firstPeriodOff, value, step);
    if (this.toGo.off.nextBar[firstPeriodOff] < this.periods) return;
    const { ends } = this.unit;
    this.recordSchedule(ends && firstPeriodOff < this.periods ? value + ends.tailOffCost(firstPeriodOff) : value, step);
  }

  private recordSchedule(value: number, step: number): void {
    if (value >= this.best) return;
    this.best = value;
    this.bestStep = step;
  }
}
