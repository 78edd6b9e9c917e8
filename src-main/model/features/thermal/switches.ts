import { fallsShort, type UnitTerms } from './unit-terms';
import type { Mode, StartTier, Transition } from './schema';
import { modeNamed, transitionBetween } from './modes';

/** A start or a stop. Its period, counted from 0, is the first in the new state. */
export interface Switch {
  kind: 'start' | 'stop';
  period: number;
  /** Hours in the state that it ends, those before the horizon included. */
  hoursBefore: number;
}

/** The end of a stay in one mode. Its period, counted from 0, is the first after that stay. */
export interface ModeExit {
  period: number;
  from: Mode;
  /** Absent where the unit stops. */
  to?: Mode;
  /** Absent where it stops, and for a change that is not allowed. */
  transition?: Transition;
  /** Hours in the mode that it leaves, those before the horizon included. */
  hoursBefore: number;
}

export function switchesOf(terms: UnitTerms, on: (0 | 1)[]): Switch[] {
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
  return switches;
}

export function modeExitsOf({ unit, initial, periodHours }: UnitTerms, modes: (Mode | undefined)[]): ModeExit[] {
  const exits: ModeExit[] = [];
  let from = modeNamed(unit, initial.mode);
  let since = 0;
  let carriedHours = initial.modeHours ?? initial.hours;
  for (const [period, to] of modes.entries()) {
    if (to === from) continue;
    if (from) {
      const transition = to && transitionBetween(unit, from.name, to.name);
      exits.push({ period, from, to, transition, hoursBefore: carriedHours + (period - since) * periodHours });
    }
    from = to;
    since = period;
    carriedHours = 0;
  }
  return exits;
}

/** The index of the tier that a start pays: the last that the hours off have reached, else the first. */
export function startTier(terms: UnitTerms, hoursOff: number): number {
  const tiers = terms.unit.startCosts ?? [];
  return Math.max(
    tiers.findLastIndex((tier) => !fallsShort(hoursOff, tier.afterHours, terms)),
    0,
  );
}

export function tierAfter(terms: UnitTerms, hoursOff: number): StartTier | undefined {
  return terms.unit.startCosts?.at(startTier(terms, hoursOff));
}

/** Without the fuel that a start burns. */
export function switchCost(terms: UnitTerms, { kind, hoursBefore }: Switch): number {
  return (kind === 'stop' ? terms.unit.stopCost : tierAfter(terms, hoursBefore)?.cost) ?? 0;
}
