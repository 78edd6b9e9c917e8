import type { UnitSchedule } from './schema';
import { fallsShort, type UnitTerms } from './unit-terms';

/** A start or a stop. Its period, counted from 0, is the first in the new state. */
export interface Switch {
  kind: 'start' | 'stop';
  period: number;
  /** Hours in the state that it ends, those before the horizon included. */
  hoursBefore: number;
}

/** A unit's terms beside its schedule. */
export interface UnitDay extends UnitTerms, Pick<UnitSchedule, 'on' | 'mw'> {
  switches: Switch[];
}

export function unitDay(terms: UnitTerms, { on, mw }: Pick<UnitSchedule, 'on' | 'mw'>): UnitDay {
  const switches: Switch[] = [];
  let wasOn = terms.initial.on;
  let since = 0;
  let carriedHours = terms.initial.hours;
  for (let period = 0; period < on.length; period++) {
    if ((on[period] === 1) === wasOn) continue;
    const hoursBefore = carriedHours + (period - since) * terms.periodHours;
    switches.push({ kind: wasOn ? 'stop' : 'start', period, hoursBefore });
    wasOn = !wasOn;
    since = period;
    carriedHours = 0;
  }
  return { ...terms, on, mw, switches };
}

export function startsIn({ on, initial }: UnitDay, period: number): boolean {
  return on[period] === 1 && (period === 0 ? !initial.on : on[period - 1] === 0);
}

/** Whether a period is the last of a run. The horizon's end is no stop. */
export function stopsAfter({ on }: UnitDay, period: number): boolean {
  return on[period] === 1 && on[period + 1] === 0;
}

/** The output of the period before, where the unit was on and that output is known. */
export function previousMw({ on, mw, initial }: UnitDay, period: number): number | undefined {
  if (period === 0) return initial.on ? initial.mw : undefined;
  return on[period - 1] === 1 ? mw[period - 1] : undefined;
}

/** The index of the tier that a start pays: the last that the hours off have reached, else the first. */
export function startTier(terms: UnitTerms, hoursOff: number): number {
  const tiers = terms.unit.startCosts ?? [];
  return Math.max(
    tiers.findLastIndex((tier) => !fallsShort(hoursOff, tier.afterHours, terms)),
    0,
  );
}

export function switchCost(terms: UnitTerms, { kind, hoursBefore }: Switch): number {
  if (kind === 'stop') return terms.unit.stopCost ?? 0;
  return terms.unit.startCosts?.at(startTier(terms, hoursBefore))?.cost ?? 0;
}
