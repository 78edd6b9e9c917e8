import type { UnitDay } from '../unit-day';
import { fallsShort } from '../unit-terms';
import { countOf } from '../../../words';
import { unitFinding, type Finding } from '../../../declarations/finding';

/** Rule 5: minimum up and down times, the hours before the horizon included. */
export function* checkMinimumTimes(day: UnitDay): Iterable<Finding> {
  const { name, minUpHours = 0, minDownHours = 0 } = day.unit;
  for (const { kind, period, hoursBefore } of day.switches) {
    if (kind === 'start' && fallsShort(hoursBefore, minDownHours, day)) {
      const text = `starts after ${countOf(hoursBefore, 'hour')} off, but its minimum down time is ${countOf(minDownHours, 'hour')}`;
      yield unitFinding('minimum-down', name, period, text);
    }
    if (kind === 'stop' && fallsShort(hoursBefore, minUpHours, day) && !(period === 0 && day.tripped)) {
      const text = `stops after ${countOf(hoursBefore, 'hour')} on, but its minimum up time is ${countOf(minUpHours, 'hour')}`;
      yield unitFinding('minimum-up', name, period, text);
    }
  }
}
