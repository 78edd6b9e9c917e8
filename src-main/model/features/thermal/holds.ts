import { seriesAt } from '../../basics/series';
import { SYSTEM_TOLERANCE_MW } from '../../basics/tolerances';
import { outageMetBy, promisedStart, runUpTo } from './passages';
import { previousMw, rampsInto, settingIn, startsIn, stopsAfter, type UnitDay } from './unit-day';
import { fallsShort, isTooWarm, keepsOff, maximumByPeriod } from './unit-terms';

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
  | 'run-up'
  | 'run-down'
  | 'run-up-time'
  | 'ambient'
  | 'forbidden-range'
  | 'mode-minimum'
  | 'mode-maximum'
  | 'mode-time'
  | 'crew'
  | null;

/**
 * What holds a unit in each period. Where several things do, the most telling is named: a unit at its minimum that
 * may not stop is held by what keeps it on, while one above its minimum is not there because of that.
 */
export function holdsOf(day: UnitDay): Hold[] {
  const maxMw = maximumByPeriod(day);
  const mustKeepMode = keptInMode(day);
  return stateHolds(day).map((stateHold, period) => {
    if (day.on[period] === 0 || stateHold === 'fixed') return stateHold;
    const hold = outputHold(day, period, maxMw[period]);
    const modeHold = mustKeepMode[period] ? 'mode-time' : hold;
    if (hold === 'minimum') return stateHold ?? modeHold;
    return hold === 'mode-minimum' || hold === 'mode-maximum' ? modeHold : hold;
  });
}

/** What keeps the unit on, or off. */
function stateHolds(day: UnitDay): Hold[] {
  const { unit, initial, on } = day;
  let wasOn = initial.on;
  let hoursInState = initial.hours;
  const holds = on.map((state, period): Hold => {
    const isOn = state === 1;
    const switched = isOn !== wasOn;
    const hoursBefore = hoursInState;
    hoursInState = (switched ? 0 : hoursInState) + day.periodHours;
    wasOn = isOn;
    if (switched) return !isOn && isTooWarm(day, period) ? 'ambient' : null;
    if (isOn) return fallsShort(hoursBefore, unit.minUpHours, day) ? 'minimum-up' : null;
    if (fallsShort(hoursBefore, unit.minDownHours, day)) return 'minimum-down';
    if (isTooWarm(day, period)) return 'ambient';
    return lacksTimeToRunUp(day, period, hoursBefore) ? 'run-up-time' : null;
  });
  for (const { kind, from, to } of day.windows) if (kind === 'on') holds.fill('must-run', from - 1, to);
  for (const window of day.windows) {
    if (window.kind === 'fixed') holds.fill('fixed', window.from - 1, window.to);
    else if (keepsOff(window, unit)) holds.fill('outage', window.from - 1, window.to);
  }
  for (const [period, { kind }] of day.passageIn) holds[period] = kind;
  return holds;
}

/** Whether the run-up of a start in a period would not fit before it. */
function lacksTimeToRunUp(day: UnitDay, period: number, hoursOff: number): boolean {
  if (period < (promisedStart(day) ?? 0)) return true;
  const runUp = day.unit.startCosts?.some(({ runUp }) => runUp) && runUpTo(day, period, hoursOff);
  if (!runUp) return false;
  const isInTheWay = day.on[runUp.first] === 1 || day.passageIn.get(runUp.first)?.kind === 'run-down';
  return runUp.first < 0 || isInTheWay || outageMetBy(runUp, day) !== undefined;
}

/** The periods in which the unit may not yet leave the mode that it was in. */
function keptInMode(day: UnitDay): boolean[] {
  let before = day.initial.mode;
  let hoursInMode = day.initial.modeHours ?? day.initial.hours;
  return day.modes.map((mode) => {
    const stays = mode?.name === before;
    const mustStay = stays && fallsShort(hoursInMode, mode?.minHours, day);
    hoursInMode = (stays ? hoursInMode : 0) + day.periodHours;
    before = mode?.name;
    return mustStay;
  });
}

/** Which limit the output of a running unit touches. A ramp ties it to the period after as much as to the one before. */
function outputHold(day: UnitDay, period: number, periodMaxMw: number): Hold {
  const { unit, on, mw } = day;
  const { minMw, maxMw } = settingIn(day, period);
  const isAt = (limitMw = NaN) => Math.abs(mw[period] - limitMw) <= SYSTEM_TOLERANCE_MW;
  if (isAt(periodMaxMw)) {
    if (periodMaxMw < maxMw * seriesAt(day.maxFactor, period)) return 'derate';
    if (maxMw < unit.maxMw) return 'mode-maximum';
    return periodMaxMw < maxMw ? 'ambient' : 'maximum';
  }
  if (startsIn(day, period) && isAt(unit.startLimitMw)) return 'start-limit';
  if (stopsAfter(day, period) && isAt(unit.stopLimitMw)) return 'stop-limit';
  if (isAt(minMw)) return minMw > unit.minMw ? 'mode-minimum' : 'minimum';
  if (unit.forbiddenMw?.some(({ from, to }) => isAt(from) || isAt(to))) return 'forbidden-range';

  const into = rampsInto(day, period);
  const outOf = rampsInto(day, period + 1);
  const before = previousMw(day, period) ?? NaN;
  const after = on[period + 1] === 1 ? mw[period + 1] : NaN;
  if (isAt(before + into.up)) return 'ramp-up';
  if (isAt(before - into.down)) return 'ramp-down';
  if (isAt(after - outOf.up)) return 'ramp-up';
  return isAt(after + outOf.down) ? 'ramp-down' : null;
}
