import { startOf, timeGrid, type Horizon } from './index';
import { withoutLookAhead } from './look-ahead';
import { periodSpan } from '../words';

// Periods count from 0 here, and spans from 1 as the case has them.

const clocks = new WeakMap<Horizon, string[]>();

/** Undefined where the scenario has no start, and past its end. */
function clockOf(scenario: Horizon, period: number): string | undefined {
  if (!clocks.has(scenario))
    clocks.set(scenario, startOf(scenario) ? timeGrid(scenario).map(({ label }) => label) : []);
  return clocks.get(scenario)?.[period];
}

/** As in "period 17 (16:00)". */
export function periodName(scenario: Horizon, period: number): string {
  const clock = clockOf(scenario, period);
  return `period ${period + 1}${clock ? ` (${clock})` : ''}`;
}

/** As in "at 16:00", or "in period 17". */
export function inPeriod(scenario: Horizon, period: number): string {
  const clock = clockOf(scenario, period);
  return clock ? `at ${clock}` : `in period ${period + 1}`;
}

/** As in "from 02:00 to 05:00", or "in periods 3 to 5". */
export function inSpan(scenario: Horizon, from: number, to: number): string {
  const clock = clockOf(scenario, from - 1);
  return clock ? `from ${clock} to ${clockOf(scenario, to) ?? 'the end'}` : `in ${periodSpan(from, to)}`;
}

/** As in "periods 3 to 4 (02:00 to 04:00)", for spans that are counted after so many periods of the scenario. */
export function spanNamer(scenario: Horizon, periodsBefore = 0) {
  const ordered = withoutLookAhead(scenario);
  return (first: number, last: number): string => {
    const [from, to] = [first + periodsBefore, last + periodsBefore];
    // A look-ahead puts a date before every time, which the day's own do without.
    const named = to <= ordered.demandMw.length ? ordered : scenario;
    if (from === to) return periodName(named, from - 1);
    const clock = clockOf(named, from - 1);
    const end = clockOf(named, to) ?? (named.demandMw.length < scenario.demandMw.length ? 'the look-ahead' : 'the end');
    return periodSpan(from, to) + (clock ? ` (${clock} to ${end})` : '');
  };
}

/** As in "before 00:00", or "before period 1". */
export function beforeStart(scenario: Horizon): string {
  return `before ${clockOf(scenario, 0) ?? 'period 1'}`;
}
