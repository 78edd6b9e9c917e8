import { unitFinding, type Finding } from '../../../declarations/finding';
import { countOf } from '../../../words';
import type { UnitDay } from '../unit-day';
import { fallsShort } from '../unit-terms';

/** The modes that a unit starts into and stops from, its changes, and how long it stays in each. */
export function* checkModes(day: UnitDay): Iterable<Finding> {
  const { name } = day.unit;
  for (const { kind, period } of day.switches) {
    const mode = day.modes[period];
    if (kind === 'start' && mode?.canStart === false) {
      yield unitFinding('mode-start', name, period, `starts into mode ${mode.name}, which it cannot start into`);
    }
  }
  for (const { period, from, to, transition, hoursBefore } of day.modeExits.values()) {
    if (!to && period === 0 && day.tripped) continue;
    if (!to && from.canStop === false) {
      yield unitFinding('mode-stop', name, period, `stops from mode ${from.name}, which it cannot stop from`);
    }
    if (to && !transition) {
      const text = `changes from mode ${from.name} to ${to.name}, which is not among its transitions`;
      yield unitFinding('transition', name, period, text);
    }
    const { minHours = 0 } = from;
    if (fallsShort(hoursBefore, minHours, day)) {
      const text = `leaves mode ${from.name} after ${countOf(hoursBefore, 'hour')}, but its minimum time there is ${countOf(minHours, 'hour')}`;
      yield unitFinding('mode-time', name, period, text);
    }
  }
}
