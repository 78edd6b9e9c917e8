import { seriesAt } from '../../../model/case';
import { SYSTEM_TOLERANCE_MW } from '../../../model/basics/tolerances';
import { modeNamed } from '../../../model/features/thermal/modes';
import { fallsShort, keepsOff, rampsMw, type UnitTerms } from '../../../model/features/thermal/unit-terms';
import type { PinnedCase } from '../fields';
import type { Why } from '../reason';
import { hasPassages, UnitPassages } from './unit-passages';
import { UnitReasons, type Position, type Spell } from './unit-reasons';

/** Outputs open to a running unit, and what sets each end. Nothing explains a plain maximum. */
export interface Range {
  lowMw: number;
  highMw: number;
  whyLow: Why;
  whyHigh?: Why;
}

/** The best that any schedule can do on reaching a state: the most hours in it, and the fewest starts. */
interface StateRecord {
  hours: number;
  starts: number;
  /** Undefined while the state may have lasted since before the horizon. */
  spell?: Spell;
  isCarried: boolean;
}

/**
 * Everything that one unit might be doing, carried forward a period at a time. It may allow too much but never too
 * little, so what it rules out is impossible.
 */
export class UnitReach {
  readonly reasons: UnitReasons;
  readonly passages?: UnitPassages;
  cannotRun?: Why;
  mustRun?: Why;
  range: Range;
  /** The most that it could count towards output and reserve together. */
  topMw = 0;
  /** What run-ups and run-downs make it give, and let it give, if it is off. */
  whileOff = { lowMw: 0, highMw: 0 };

  private period = -1;
  private mayEverHaveRun: boolean;
  private readonly jumpMw: number;
  private readonly on: StateRecord;
  private readonly off: StateRecord;
  private readonly ramps: { up: number; down: number };
  private readonly fullRange: Range;
  private readonly startRange: Range;

  constructor(
    private readonly source: PinnedCase,
    readonly terms: UnitTerms,
  ) {
    const { unit, initial } = terms;
    this.reasons = new UnitReasons(source, terms);
    if (hasPassages(terms)) this.passages = new UnitPassages(source, terms, this.reasons);
    this.mayEverHaveRun = initial.on && !terms.tripped;
    this.jumpMw = Math.max(0, ...(unit.transitions ?? []).map(({ jumpMw = 0 }) => jumpMw));
    const { up, down } = rampsMw(terms);
    this.ramps = { up: up + this.jumpMw, down: down + this.jumpMw };
    this.fullRange = { lowMw: unit.minMw, highMw: unit.maxMw, whyLow: this.reasons.limit('minMw') };
    const startLimited = below(this.fullRange, unit.startLimitMw ?? Infinity, this.reasons.limit('startLimitMw'));
    const startModeMw = unit.modes?.reduce((mw, mode) => (mode.canStart === false ? mw : Math.max(mw, mode.maxMw)), 0);
    this.startRange = below(startLimited, startModeMw ?? Infinity, this.reasons.startModes(startModeMw ?? 0));
    this.range =
      initial.mw === undefined ? this.fullRange : { ...this.fullRange, lowMw: initial.mw, highMw: initial.mw };
    this.on = { hours: initial.hours, starts: 0, isCarried: initial.on };
    this.off = { hours: initial.hours, starts: 0, isCarried: !initial.on };
  }

  /** Moves on to the next period, under the unit's own rules. */
  advance(): void {
    const { initial, unit, periodHours } = this.terms;
    const mayHaveRun = this.period < 0 ? initial.on : !this.cannotRun;
    const mayHaveRested = this.period < 0 ? !initial.on : !this.mustRun;
    if (this.period >= 0) this.mayEverHaveRun ||= mayHaveRun;
    const startBar = mayHaveRested ? this.whyNoStart() : undefined;
    const stopBar = mayHaveRun ? this.whyNoStop() : undefined;
    const mayStart = mayHaveRested && !startBar;
    const mayStop = mayHaveRun && !stopBar;

    const stayRange = mayHaveRun ? this.rampedRange() : this.startRange;
    this.range = mayStart ? spanning(stayRange, this.startRange) : stayRange;
    this.topMw = this.source.scenario.reserve?.rule === 'ramp' ? this.range.highMw : unit.maxMw;
    this.cannotRun = mayHaveRun ? undefined : startBar;
    this.mustRun = mayHaveRested ? undefined : stopBar;

    const startsIfOn = Math.min(mayHaveRun ? this.on.starts : Infinity, mayStart ? this.off.starts + 1 : Infinity);
    const startsIfOff = Math.min(mayHaveRested ? this.off.starts : Infinity, mayStop ? this.on.starts : Infinity);
    extend(this.on, mayHaveRun, periodHours, startsIfOn);
    extend(this.off, mayHaveRested, periodHours, startsIfOff);
    this.period++;
    this.applyWindows();
    this.applyPassages();
    this.applyModeAndAmbient();
  }

  forceOn(why: Why): void {
    this.mustRun ??= why;
    this.on.spell ??= { period: this.period, why };
  }

  forceOff(why: Why): void {
    this.cannotRun ??= why;
    this.off.spell ??= { period: this.period, why };
  }

  /** Holds the output within two bounds. A unit left with no output to run at cannot run. */
  narrow(lowMw: number, highMw: number, why: Why): void {
    this.range = below(above(this.range, lowMw, why), highMw, why);
    const { range } = this;
    if (range.lowMw > range.highMw + SYSTEM_TOLERANCE_MW)
      this.forceOff(this.reasons.squeezed(range.whyLow, range.whyHigh));
  }

  private applyWindows(): void {
    for (const window of this.terms.windows) {
      if (this.period < window.from - 1 || this.period >= window.to) continue;
      const { kind, mw = Infinity } = window;
      const why = this.reasons.window(window);
      if (keepsOff(window, this.terms.unit)) this.forceOff(why);
      if (kind === 'on' || kind === 'fixed') this.forceOn(why);
      this.narrow(kind === 'fixed' ? mw : 0, mw, why);
      if (kind === 'fixed') this.barGaps(mw);
      this.topMw = Math.min(this.topMw, mw);
    }
  }

  /** A fixed output may lie within the unit's limits, and still be one at which it cannot run. */
  private barGaps(mw: number): void {
    const { forbiddenMw = [], modes } = this.terms.unit;
    const isAbove = (limitMw: number) => mw > limitMw + SYSTEM_TOLERANCE_MW;
    const isBelow = (limitMw: number) => mw < limitMw - SYSTEM_TOLERANCE_MW;
    const forbidden = forbiddenMw.findIndex(({ from, to }) => isAbove(from) && isBelow(to));
    if (forbidden >= 0) this.forceOff(this.reasons.forbidden(mw, forbidden));
    if (modes?.every(({ minMw, maxMw }) => isBelow(minMw) || isAbove(maxMw))) this.forceOff(this.reasons.noMode(mw));
  }

  private applyPassages(): void {
    const { passages, period } = this;
    if (!passages) return;
    if (period === passages.comesOnIn) this.forceOn(passages.underWay(Infinity));
    this.whileOff = { lowMw: passages.carriedMw(period), highMw: passages.mostWhileOffMw(period, this.mayEverHaveRun) };
  }

  private applyModeAndAmbient(): void {
    const { unit, initial, tripped, maxFactor, periodHours } = this.terms;
    const mode = initial.on && !tripped ? modeNamed(unit, initial.mode) : undefined;
    const modeHours = initial.modeHours ?? initial.hours;
    const held =
      mode && fallsShort(modeHours + this.period * periodHours, mode.minHours, this.terms) ? mode : undefined;
    if (held) {
      const why = this.reasons.heldInMode(held, modeHours);
      this.forceOn(why);
      this.narrow(held.minMw, held.maxMw, why);
    }
    const factor = seriesAt(maxFactor, this.period);
    const maxMw = (held ?? unit).maxMw * factor;
    if (factor < 1) this.narrow(0, maxMw, this.reasons.ambient(this.period, maxMw));
    this.topMw = Math.min(this.topMw, maxMw);
  }

  private whyNoStart(): Why | undefined {
    const { terms, off } = this;
    const passageBar = this.mayEverHaveRun ? undefined : this.passages?.whyNoFirstStart(this.period + 1);
    if (passageBar) return passageBar;
    if (fallsShort(off.hours, terms.unit.minDownHours, terms)) return this.reasons.minimumTime('down', spellOf(off));
    return off.starts >= terms.startCap ? this.reasons.startCap() : undefined;
  }

  private whyNoStop(): Why | undefined {
    const { terms, on } = this;
    if (this.period < 0 && terms.tripped) return undefined;
    if (fallsShort(on.hours, terms.unit.minUpHours, terms)) return this.reasons.minimumTime('up', spellOf(on));
    const isTooHigh = this.range.lowMw > (terms.unit.stopLimitMw ?? Infinity) + SYSTEM_TOLERANCE_MW;
    return isTooHigh ? this.reasons.stopLimit(this.position(this.range.lowMw)) : undefined;
  }

  private rampedRange(): Range {
    const { lowMw, highMw } = this.range;
    const { up, down } = this.ramps;
    let range = this.fullRange;
    if (lowMw - down > range.lowMw)
      range = above(range, lowMw - down, this.reasons.ramp('down', this.position(lowMw), this.jumpMw));
    if (highMw + up < range.highMw)
      range = below(range, highMw + up, this.reasons.ramp('up', this.position(highMw), this.jumpMw));
    return range;
  }

  private position(mw: number): Position {
    return { period: this.period, mw, isExact: this.range.highMw - this.range.lowMw < SYSTEM_TOLERANCE_MW };
  }
}

function extend(record: StateRecord, mayGoOn: boolean, periodHours: number, starts: number): void {
  record.starts = starts;
  record.hours = (mayGoOn ? record.hours : 0) + periodHours;
  if (mayGoOn) return;
  record.isCarried = false;
  record.spell = undefined;
}

function spellOf({ isCarried, spell }: StateRecord): Spell | undefined {
  return isCarried ? undefined : spell;
}

function above(range: Range, lowMw: number, whyLow: Why): Range {
  return lowMw > range.lowMw ? { ...range, lowMw, whyLow } : range;
}

function below(range: Range, highMw: number, whyHigh: Why): Range {
  return highMw < range.highMw ? { ...range, highMw, whyHigh } : range;
}

/** The range of a unit that may either go on running or start, which it does from its minimum. */
function spanning(stay: Range, start: Range): Range {
  if (stay.highMw <= start.highMw) return start;
  return stay.lowMw <= start.lowMw ? stay : { ...stay, lowMw: start.lowMw, whyLow: start.whyLow };
}
