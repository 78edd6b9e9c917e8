import { spansWhere } from '../basics/spans';
import { sum } from '../basics/sum';
import { UNIT_TOLERANCE_MW } from '../basics/tolerances';
import { meanMwOf, passagesOf, promisedStart, runUpTo, type Passage } from '../features/thermal/passages';
import type { Step } from '../features/thermal/schema';
import { hoursOfSteps } from '../features/thermal/steps';
import type { UnitTerms } from '../features/thermal/unit-terms';
import { meterToleranceMw } from './readings';

/** Periods counted from 0: the first, and the first after them. */
interface Stretch {
  first: number;
  end: number;
}

const range = (first: number, end: number) => Array.from({ length: Math.max(end - first, 0) }, (_, at) => first + at);
const stretchesWhere = (periods: number, holds: (period: number) => boolean): Stretch[] =>
  spansWhere(periods, holds).map(({ from, to }) => ({ first: from - 1, end: to }));

/** What a unit's meter may read while the unit stands still. */
export function noiseMw({ unit }: UnitTerms): number {
  return Math.min(meterToleranceMw(unit.maxMw), unit.minMw > 0 ? unit.minMw / 2 : Infinity);
}

/** Finds the starts and stops whose run-ups and run-downs come nearest to one unit's readings. */
class StateFinder {
  private readonly toleranceMw: number;
  private readonly upPeriods: number;
  private readonly downPeriods: number;
  private readonly runDownUnderWay?: Passage;

  constructor(
    private readonly terms: UnitTerms,
    private readonly mw: number[],
    private readonly planned?: (0 | 1)[],
  ) {
    const { unit, periodHours } = terms;
    const periodsOf = (steps: Step[] = []) =>
      steps.some((step) => step.mw > 0) ? Math.ceil(hoursOfSteps(steps) / periodHours) : 0;
    this.toleranceMw = meterToleranceMw(unit.maxMw);
    this.upPeriods = Math.max(0, ...(unit.startCosts ?? []).map(({ runUp }) => periodsOf(runUp)));
    this.downPeriods = periodsOf(unit.runDown);
    this.runDownUnderWay = passagesOf(terms, []).find(({ kind }) => kind === 'run-down');
  }

  private isLoaded = (period: number) => this.mw[period] >= this.terms.unit.minMw - this.toleranceMw;

  private givesPower = (period: number) =>
    this.mw[period] > noiseMw(this.terms) ||
    (this.terms.unit.minMw <= noiseMw(this.terms) && this.planned?.[period] === 1);

  private missOn = (period: number) => Math.max(this.terms.unit.minMw - this.toleranceMw - this.mw[period], 0);

  private missOff(period: number, ...passages: (Passage | undefined)[]): number {
    const dueMw = sum(passages.map((passage) => (passage ? meanMwOf(passage, period, this.terms) : 0)));
    return Math.max(Math.abs(Math.max(this.mw[period], 0) - dueMw) - this.toleranceMw, 0);
  }

  private runDownFrom(period: number): Passage | undefined {
    const passages = passagesOf(this.terms, [{ kind: 'stop', period, hoursBefore: 0 }]);
    return passages.find(({ isUnderWay }) => !isUnderWay);
  }

  private runUp(period: number, stoppedIn?: number): Passage | undefined {
    const { initial, periodHours } = this.terms;
    const hoursOff =
      stoppedIn === undefined ? initial.hours + period * periodHours : (period - stoppedIn) * periodHours;
    return runUpTo(this.terms, period, hoursOff);
  }

  /** A dip below the minimum is a stop and a start where a run-down and a run-up explain it better than running. */
  private splitAtDips({ first, end }: Stretch): Stretch[] {
    if (this.upPeriods + this.downPeriods === 0) return [{ first, end }];
    const cuts = stretchesWhere(end, (period) => period >= first && !this.isLoaded(period)).flatMap((dip) => {
      if (dip.first === first || dip.end === end) return [];
      const periods = range(dip.first, dip.end);
      const passages = [this.runDownFrom(dip.first), this.runUp(dip.end, dip.first)];
      const isStop =
        periods.every((period) => this.planned?.[period] === 0) ||
        sum(periods.map((period) => this.missOff(period, ...passages))) < sum(periods.map(this.missOn));
      return isStop ? Math.min(dip.first + this.downPeriods, dip.end) : [];
    });
    return [first, ...cuts].map((from, at) => ({ first: from, end: cuts[at] ?? end }));
  }

  /** Of equal fits, the planned one wins, and then the first. */
  private best(candidates: number[], missOf: (period: number) => number, isPlanned: (period: number) => boolean) {
    const misses = candidates.map(missOf);
    const least = Math.min(...misses);
    const equals = candidates.filter((_, at) => misses[at] <= least + UNIT_TOLERANCE_MW);
    return equals.find(isPlanned) ?? equals[0];
  }

  private plannedSwitch(period: number, to: 0 | 1): boolean {
    return this.planned?.[period] === to && (this.planned[period - 1] ?? Number(this.terms.initial.on)) !== to;
  }

  /** The first period on. At the end of the readings it may lie beyond them, for a run-up that is under way. */
  private startOf({ first, end }: Stretch, stoppedIn?: number): number {
    if (this.upPeriods === 0) return first;
    const latest = end === this.mw.length ? Infinity : end - 1;
    const loaded = range(first, end).find(this.isLoaded) ?? first;
    const candidates = range(first, Math.min(loaded + this.upPeriods, latest) + 1);
    const compared = range(Math.max(first - this.upPeriods, stoppedIn ?? 0), Math.min(loaded + this.upPeriods, end));
    const before = stoppedIn === undefined ? this.runDownUnderWay : this.runDownFrom(stoppedIn);
    return this.best(
      candidates,
      (start) => {
        const runUp = this.runUp(start, stoppedIn);
        return sum(compared.map((at) => (at < start ? this.missOff(at, before, runUp) : this.missOn(at))));
      },
      (start) => start === promisedStart(this.terms) || this.plannedSwitch(start, 1),
    );
  }

  /** The first period off, which is no earlier than `earliest`. */
  private stopOf({ end }: Stretch, earliest: number): number {
    if (this.downPeriods === 0 || earliest >= end) return end;
    const unloaded = (range(earliest, end).findLast(this.isLoaded) ?? earliest - 1) + 1;
    const from = Math.max(unloaded - this.downPeriods, earliest);
    const compared = range(from, Math.min(end + this.downPeriods, this.mw.length));
    return this.best(
      range(from, end + 1).reverse(),
      (stop) => {
        const runDown = this.runDownFrom(stop);
        return sum(compared.map((at) => (at < stop ? this.missOn(at) : this.missOff(at, runDown))));
      },
      (stop) => this.plannedSwitch(stop, 0),
    );
  }

  runs(): Stretch[] {
    const { initial, unit } = this.terms;
    const underWay = this.runDownUnderWay;
    const isRunningDown = (period: number) =>
      underWay !== undefined && period < underWay.end && this.mw[period] <= unit.minMw + this.toleranceMw;
    const live = stretchesWhere(this.mw.length, (period) => this.givesPower(period) && !isRunningDown(period));
    const runs: Stretch[] = [];
    for (const stretch of live.flatMap((each) => this.splitAtDips(each))) {
      const goesOn = stretch.first === 0 && initial.on;
      const first = goesOn ? 0 : this.startOf(stretch, runs.at(-1)?.end ?? (initial.on ? 0 : undefined));
      const isBlip = range(stretch.first, stretch.end).every((period) => Math.max(this.mw[period], 0) < unit.minMw / 2);
      if (first >= this.mw.length) runs.push({ first, end: Infinity });
      else if (goesOn || !isBlip) runs.push({ first, end: this.stopOf(stretch, goesOn ? 0 : first + 1) });
    }
    return runs;
  }
}

/**
 * Whether a unit was on, in each period of the horizon, from the MW of its first periods. After those it stays as it
 * is, but for a run-up that is under way. The plan settles only what the MW leave open.
 */
export function inferStates(terms: UnitTerms, mw: number[], planned?: (0 | 1)[]): (0 | 1)[] {
  const on = new Array<0 | 1>(terms.periods).fill(0);
  for (const { first, end } of new StateFinder(terms, mw, planned).runs()) {
    on.fill(1, first, end >= mw.length ? undefined : end);
  }
  return on;
}
