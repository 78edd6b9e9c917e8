import type { Case, UnitWindow } from '../../../src-main/model/case';
import type { Span } from '../../../src-main/model/basics/spans';
import { UNIT_TOLERANCE_MW } from '../../../src-main/model/basics/tolerances';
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

/** The terms of the running units that the pins would stop as the horizon begins. */
function stoppedAtOnce(base: Case, pins: Pin[]): UnitTerms[] {
  return termsOfUnits(base).filter(
    ({ unit, initial, tripped }) => initial.on && !tripped && pinAt(pins, unit.name, 1) === false,
  );
}

/** The case with its pins as windows, after its own. */
export function caseWithPins(base: Case, pins: Pin[]): Case {
  // An outage from period 1 would be a trip. A derate to nothing is an ordinary stop, for a unit with a minimum.
  const notTripping = new Set(stoppedAtOnce(base, pins).flatMap(({ unit }) => (unit.minMw > 0 ? [unit.name] : [])));
  const windows = pinSpans(pins).map(({ unit, on, from, to }): UnitWindow => {
    if (!on && from === 1 && notTripping.has(unit)) return { unit, kind: 'derate', from, to, mw: 0 };
    return { unit, kind: on ? 'on' : 'off', from, to };
  });
  return { ...base, scenario: { ...base.scenario, windows: [...(base.scenario.windows ?? []), ...windows] } };
}

/** The rules that forbid a pinned stop in period 1. A solve could miss them, since a trip overrides both. */
export function rulesAgainstFirstStops(base: Case, pins: Pin[]): string[] {
  return stoppedAtOnce(base, pins).flatMap((terms) => {
    const { name, minUpHours = 0, stopLimitMw = Infinity } = terms.unit;
    const { hours, mw = 0 } = terms.initial;
    const opening = `${name} cannot be off in period 1:`;
    if (fallsShort(hours, minUpHours, terms)) {
      return `${opening} it has run for ${countOf(hours, 'hour')} of its minimum up time of ${countOf(minUpHours, 'hour')}.`;
    }
    if (mw <= stopLimitMw + UNIT_TOLERANCE_MW) return [];
    return `${opening} it is at ${formatMw(mw)}, above its stop limit of ${formatMw(stopLimitMw)}.`;
  });
}
