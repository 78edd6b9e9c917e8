import type { Case, UnitWindow } from '../../../src-main/model/case';
import type { Span } from '../../../src-main/model/basics/spans';
import { UNIT_TOLERANCE_MW } from '../../../src-main/model/basics/tolerances';
import { modeNamed } from '../../../src-main/model/features/thermal/modes';
import { passagesOf, promisedStart, runUpTo } from '../../../src-main/model/features/thermal/passages';
import { fallsShort, termsOfUnits, type UnitTerms } from '../../../src-main/model/features/thermal/unit-terms';
import { countOf, formatMw } from '../../../src-main/model/words';

/** The period counts from 1. */
export interface Pin {
  unit: string;
  period: number;
  on: boolean;
}

export interface PinSpan extends Span {
  unit: string;
  on: boolean;
}

export function pinAt(pins: Pin[], unit: string, period: number): boolean | undefined {
  return pins.find((pin) => pin.unit === unit && pin.period === period)?.on;
}

/** A press first pins a cell against the plan, then as the plan has it, then frees it. */
export function nextPin(pinned: boolean | undefined, isOn: boolean): boolean | undefined {
  if (pinned === undefined) return !isOn;
  return pinned === isOn ? undefined : isOn;
}

/** The pins with a unit's span pinned on or off, or freed. */
export function withSpan(pins: Pin[], unit: string, { from, to }: Span, on: boolean | undefined): Pin[] {
  const others = pins.filter((pin) => pin.unit !== unit || pin.period < from || pin.period > to);
  if (on === undefined) return others;
  return [...others, ...Array.from({ length: to - from + 1 }, (_, index) => ({ unit, period: from + index, on }))];
}

/** Neighbouring pins joined, by unit and then by time. */
export function pinSpans(pins: Pin[]): PinSpan[] {
  const spans: PinSpan[] = [];
  const sorted = [...pins].sort((a, b) => (a.unit === b.unit ? a.period - b.period : a.unit < b.unit ? -1 : 1));
  for (const { unit, period, on } of sorted) {
    const last = spans.at(-1);
    if (last?.unit === unit && last.on === on && last.to === period - 1) last.to = period;
    else spans.push({ unit, on, from: period, to: period });
  }
  return spans;
}

/**
 * Whether an outage would do more than keep the unit off: it bars a run-up or run-down too, and from period 1 it is a
 * trip. A derate to nothing does neither, but keeps off only a unit that has a minimum.
 */
function needsDerate({ unit, initial, tripped }: UnitTerms, from: number): boolean {
  const hasSteps = unit.runDown?.length || unit.startCosts?.some(({ runUp }) => runUp?.length);
  return unit.minMw > 0 && (!!hasSteps || (from === 1 && initial.on && !tripped));
}

/** The case with its pins as windows, after its own. */
export function caseWithPins(base: Case, pins: Pin[]): Case {
  const termsByName = new Map(termsOfUnits(base).map((terms) => [terms.unit.name, terms]));
  const windows = pinSpans(pins).map(({ unit, on, from, to }): UnitWindow => {
    const terms = termsByName.get(unit);
    if (!on && terms && needsDerate(terms, from)) return { unit, kind: 'derate', from, to, mw: 0 };
    return { unit, kind: on ? 'on' : 'off', from, to };
  });
  return { ...base, scenario: { ...base.scenario, windows: [...(base.scenario.windows ?? []), ...windows] } };
}

/** What the units' initial states forbid, which needs no solve. A solve could even miss it, where a pin is a trip. */
export function rulesAgainstPins(base: Case, pins: Pin[]): string[] {
  return termsOfUnits(base).flatMap((terms) => {
    const own = pins.filter(({ unit }) => unit === terms.unit.name);
    if (own.length === 0) return [];
    return (terms.initial.on ? ruleAgainstFirstStop(terms, own) : ruleAgainstFirstStart(terms, own)) ?? [];
  });
}

function ruleAgainstFirstStop(terms: UnitTerms, pins: Pin[]): string | undefined {
  const { unit, initial, tripped } = terms;
  if (tripped || pinAt(pins, unit.name, 1) !== false) return undefined;
  const { name, minUpHours = 0, stopLimitMw = Infinity } = unit;
  const { hours, modeHours = hours, mw = 0 } = initial;
  const opening = `${name} cannot be off in period 1:`;
  if (fallsShort(hours, minUpHours, terms)) {
    return `${opening} it has run for ${countOf(hours, 'hour')} of its minimum up time of ${countOf(minUpHours, 'hour')}.`;
  }
  const mode = modeNamed(unit, initial.mode);
  if (mode?.canStop === false) return `${opening} it is in mode ${mode.name}, from which it cannot stop.`;
  if (mode?.minHours && fallsShort(modeHours, mode.minHours, terms)) {
    return `${opening} it has been in mode ${mode.name} for ${countOf(modeHours, 'hour')} of its minimum of ${countOf(mode.minHours, 'hour')}.`;
  }
  if (mw <= stopLimitMw + UNIT_TOLERANCE_MW) return undefined;
  return `${opening} it is at ${formatMw(mw)}, above its stop limit of ${formatMw(stopLimitMw)}.`;
}

function ruleAgainstFirstStart(terms: UnitTerms, pins: Pin[]): string | undefined {
  const { unit, initial, periodHours } = terms;
  const firstOn = Math.min(...pins.filter(({ on }) => on).map(({ period }) => period));
  const opening = `${unit.name} cannot be on in period ${firstOn}:`;
  const promised = promisedStart(terms);
  if (promised !== undefined) {
    const due = `it is already running up, to come on in period ${promised + 1}.`;
    if (firstOn <= promised) return `${opening} ${due}`;
    const isPinnedOff = pinAt(pins, unit.name, promised + 1) === false;
    return isPinnedOff ? `${unit.name} cannot be off in period ${promised + 1}: ${due}` : undefined;
  }
  if (firstOn === Infinity) return undefined;
  const runDownEnd = passagesOf(terms, []).at(0)?.end ?? 0;
  if (firstOn <= runDownEnd) return `${opening} it is still running down.`;
  // An earlier start may be of a hotter tier, whose run-up is shorter.
  const hasRoom = (period: number) =>
    period >= runDownEnd &&
    (runUpTo(terms, period, initial.hours + period * periodHours)?.first ?? period) >= Math.max(runDownEnd, 0);
  if (Array.from({ length: firstOn }).some((_, period) => hasRoom(period))) return undefined;
  return `${opening} there is no time for its run-up before then.`;
}

/** The units that could hold reserve from standstill, were they not pinned off. */
export function barredFromStandby({ scenario }: Case, pins: Pin[]): string[] {
  const providers = (scenario.reserveProducts ?? []).flatMap(({ providers = [] }) => providers);
  const standing = new Set(providers.filter(({ offMw }) => offMw).map(({ name }) => name));
  return [...standing].filter((name) => pins.some(({ unit, on }) => unit === name && !on));
}
