import { modeNamed, type Setting } from './modes';
import { passagesOf, periodsOf, type Passage } from './passages';
import type { Mode, UnitSchedule } from './schema';
import { modeExitsOf, switchesOf, type ModeExit, type Switch } from './switches';
import { rampsMw, type UnitTerms } from './unit-terms';

export { startTier, switchCost, type Switch } from './switches';

/** A unit's terms beside its schedule. */
export interface UnitDay extends UnitTerms, Pick<UnitSchedule, 'on' | 'mw'> {
  switches: Switch[];
  /** The mode of each period in which it is on. Empty for a unit without modes. */
  modes: (Mode | undefined)[];
  /** By their periods. */
  modeExits: Map<number, ModeExit>;
  passages: Passage[];
  /** The run-up or run-down of each period that is off and that one touches. */
  passageIn: Map<number, Passage>;
  /** At the last period of a plan that was cut short or taken over: whether that plan stopped the unit after it. */
  stopsAtCuts?: Map<number, boolean>;
}

export function unitDay(terms: UnitTerms, schedule: Omit<UnitSchedule, 'name'>): UnitDay {
  const { on, mw, mode, laterStart, stopsAtEnd } = schedule;
  const { unit } = terms;
  const switches = switchesOf(terms, on);
  const modes = unit.modes
    ? on.map((state, period) => (state === 1 ? modeNamed(unit, mode?.[period]) : undefined))
    : [];
  const modeExits = new Map(modeExitsOf(terms, modes).map((exit) => [exit.period, exit]));
  const passages = passagesOf(terms, switches, laterStart);
  const passageIn = new Map<number, Passage>();
  for (const passage of passages) {
    for (const period of periodsOf(passage, terms)) if (on[period] === 0) passageIn.set(period, passage);
  }
  const stopsAtCuts = stopsAtEnd ? new Map([[on.length - 1, true]]) : undefined;
  return { ...terms, on, mw, switches, modes, modeExits, passages, passageIn, stopsAtCuts };
}

/** The limits and curves of a period: its mode's, or else the unit's own. */
export function settingIn({ unit, modes }: UnitDay, period: number): Setting {
  return modes[period] ?? unit;
}

/** The most that the output may rise, and fall, into a period. A change of mode widens both by its jump. */
export function rampsInto(day: UnitDay, period: number): { up: number; down: number } {
  const { up, down } = rampsMw(day);
  const jumpMw = day.modeExits.get(period)?.transition?.jumpMw ?? 0;
  return { up: up + jumpMw, down: down + jumpMw };
}

export function startsIn({ on, initial }: UnitDay, period: number): boolean {
  return on[period] === 1 && (period === 0 ? !initial.on : on[period - 1] === 0);
}

/** Whether a period is the last of a run. The horizon's end is no stop. */
export function stopsAfter({ on, stopsAtCuts }: UnitDay, period: number): boolean {
  return stopsAtCuts?.get(period) ?? (on[period] === 1 && on[period + 1] === 0);
}

/** The output of the period before, where the unit was on and that output is known. */
export function previousMw({ on, mw, initial }: UnitDay, period: number): number | undefined {
  if (period === 0) return initial.on ? initial.mw : undefined;
  return on[period - 1] === 1 ? mw[period - 1] : undefined;
}
