import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import type { UnitWindow } from '../schema';
import type { UnitDay } from '../unit-day';
import { keepsOff } from '../unit-terms';
import { formatMw } from '../../../words';
import { unitFinding, type Finding } from '../../../declarations/finding';

/** Rule 6: outages, must-run, derates and fixed output. Where windows overlap, each holds. */
export function* checkWindows(day: UnitDay): Iterable<Finding> {
  for (const window of day.windows) {
    for (let period = window.from - 1; period < window.to; period++) {
      const breach = breachOf(window, day, period);
      if (breach) yield unitFinding('window', day.unit.name, period, breach);
    }
  }
}

function breachOf(window: UnitWindow, { unit, on, mw }: UnitDay, period: number): string | undefined {
  const { kind, mw: windowMw = 0 } = window;
  if (on[period] === 0) {
    if (kind === 'on') return 'is off, but must run';
    return kind === 'fixed' ? `is off, but its output is fixed at ${formatMw(windowMw)}` : undefined;
  }
  if (kind === 'off') return 'is on during its outage';
  if (keepsOff(window, unit)) return `is on, but is derated to ${formatMw(windowMw)}, below its minimum`;
  if (kind === 'derate' && mw[period] > windowMw + UNIT_TOLERANCE_MW) {
    return `gives ${formatMw(mw[period])}, but is derated to ${formatMw(windowMw)}`;
  }
  if (kind === 'fixed' && Math.abs(mw[period] - windowMw) > UNIT_TOLERANCE_MW) {
    return `gives ${formatMw(mw[period])}, but its output is fixed at ${formatMw(windowMw)}`;
  }
  return undefined;
}
