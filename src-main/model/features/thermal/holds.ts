import { SYSTEM_TOLERANCE_MW } from '../../basics/tolerances';
import { previousMw, startsIn, stopsAfter, type UnitDay } from './unit-day';
import { fallsShort, keepsOff, maximumByPeriod, rampsMw } from './unit-terms';

/** What keeps a unit where it is in one period; null where nothing does. */
export type Hold =
  | 'minimum'
  | 'maximum'
  | 'ramp-up'
  | 'ramp-down'
  | 'start-limit'
  | 'stop-limit'
  | 'minimum-up'
  | 'minimum-down'
  | 'outage'
  | 'must-run'
  | 'derate'
  | 'fixed'
  | null;

/**
 * What holds a unit in each period. Where several things do, the most telling is named: a unit at its minimum that
 * may not stop is held by what keeps it on, while one above its minimum is not there because of that.
 */
export function holdsOf(day: UnitDay): Hold[] {
  const maxMw = maximumByPeriod(day);
  return stateHolds(day).map((stateHold, period) => {
    if (day.on[period] === 0 || stateHold === 'fixed') return stateHold;
    const hold = outputHold(day, period, maxMw[period]);
    return hold === 'minimum' ? (stateHold ?? hold) : hold;
  });
}

/** What keeps the unit on, or off. */
function stateHolds(day: UnitDay): Hold[] {
  const { unit, initial, on } = day;
  let wasOn = initial.on;
  let hoursInState = initial.hours;
  const holds = on.map((state): Hold => {
    const isOn = state === 1;
    const switched = isOn !== wasOn;
    const mustStay = !switched && fallsShort(hoursInState, isOn ? unit.minUpHours : unit.minDownHours, day);
    hoursInState = (switched ? 0 : hoursInState) + day.periodHours;
    wasOn = isOn;
    if (!mustStay) return null;
    return isOn ? 'minimum-up' : 'minimum-down';
  });
  for (const { kind, from, to } of day.windows) if (kind === 'on') holds.fill('must-run', from - 1, to);
  for (const window of day.windows) {
    if (window.kind === 'fixed') holds.fill('fixed', window.from - 1, window.to);
    else if (keepsOff(window, unit)) holds.fill('outage', window.from - 1, window.to);
  }
  return holds;
}

/** Which limit the output of a running unit touches. A ramp ties it to the period after as much as to the one before. */
function outputHold(day: UnitDay, period: number, periodMaxMw: number): Hold {
  const { unit, on, mw } = day;
  const isAt = (limitMw = NaN) => Math.abs(mw[period] - limitMw) <= SYSTEM_TOLERANCE_MW;
  if (isAt(periodMaxMw)) return periodMaxMw < unit.maxMw ? 'derate' : 'maximum';
  if (startsIn(day, period) && isAt(unit.startLimitMw)) return 'start-limit';
  if (stopsAfter(day, period) && isAt(unit.stopLimitMw)) return 'stop-limit';
  if (isAt(unit.minMw)) return 'minimum';

  const { up, down } = rampsMw(day);
  const before = previousMw(day, period) ?? NaN;
  const after = on[period + 1] === 1 ? mw[period + 1] : NaN;
  if (isAt(before + up)) return 'ramp-up';
  if (isAt(before - down)) return 'ramp-down';
  if (isAt(after - up)) return 'ramp-up';
  return isAt(after + down) ? 'ramp-down' : null;
}
