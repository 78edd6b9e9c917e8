import { settingIn, type UnitDay } from './unit-day';
import { isInWindow, maximumByPeriod } from './unit-terms';

/**
 * The range of output that a unit can offer in each period: its mode's while it is in one, at the day's temperature
 * and under its windows. Where it cannot run, both ends are 0.
 */
export function availableRanges(day: UnitDay): { minMw: number; maxMw: number }[] {
  return maximumByPeriod(day).map((maxMw, period) => {
    const minMw = isInWindow(day, 'fixed', period) ? maxMw : settingIn(day, period).minMw;
    return maxMw < minMw ? { minMw: 0, maxMw: 0 } : { minMw, maxMw };
  });
}
