import type { Report } from '../basics/partly';
import { PERIOD_SLACK, UNIT_TOLERANCE_MW } from '../basics/tolerances';
import type { CasePath, Mode } from '../case';
import { settingsOf, transitionBetween } from '../features/thermal/modes';
import { promisedStart, runUpTo } from '../features/thermal/passages';
import { fallsShort, isTooWarm, keepsOff, rampsMw, type UnitTerms } from '../features/thermal/unit-terms';
import { countOf } from '../words';

/** What is odd about one unit on the day. Paths begin within the unit. */
export function warnOfUnit(terms: UnitTerms, warn: Report): void {
  const { unit, periodHours } = terms;
  const warnOfRounding = (path: CasePath, hours = 0) => {
    const periods = hours / periodHours;
    const whole = Math.ceil(periods - PERIOD_SLACK);
    if (whole - periods <= PERIOD_SLACK) return;
    const rounded = `${countOf(whole, 'period')}, or ${countOf(whole * periodHours, 'hour')}`;
    warn(path, `of ${countOf(hours, 'hour')} is rounded up to ${rounded}`);
  };
  for (const key of ['minUpHours', 'minDownHours'] as const) warnOfRounding([key], unit[key]);
  const burnsToStart = unit.startCosts?.some(({ fuelGj }) => fuelGj);
  if (unit.fuel !== undefined && !unit.heat && !(burnsToStart && unit.startFuel === undefined)) {
    warn(['fuel'], 'is neither priced nor counted, since the unit has no heat curve');
  }
  if (unit.startFuel !== undefined && !burnsToStart)
    warn(['startFuel'], 'has no effect, since no start burns any fuel');

  const reason = whyNeverRuns(terms);
  if (reason) warn([], `can never run: ${reason}`);
  const reached = reachableModes(terms);
  for (const [index, mode] of (unit.modes ?? []).entries()) {
    warnOfRounding(['modes', index, 'minHours'], mode.minHours);
    if (mode.fuel !== undefined && !mode.heat) {
      warn(['modes', index, 'fuel'], 'is neither priced nor counted, since the mode has no heat curve');
    }
    if (!reason && !reached.has(mode)) warn(['modes', index], 'can never be used: no start or transition leads to it');
  }
}

function reachableModes({ unit, initial }: UnitTerms): Set<Mode> {
  const { modes = [] } = unit;
  const reached = new Set(modes.filter(({ name, canStart }) => canStart !== false || name === initial.mode));
  for (const from of reached) for (const to of modes) if (transitionBetween(unit, from.name, to.name)) reached.add(to);
  return reached;
}

function whyNeverRuns(terms: UnitTerms): string | undefined {
  const { unit, initial, windows, periods } = terms;
  if (unit.maxMw === 0) return 'its maximum output is 0 MW';
  const isOut = new Array<boolean>(periods).fill(false);
  for (const window of windows) if (keepsOff(window, unit)) isOut.fill(true, window.from - 1, window.to);
  const lastAvailable = isOut.lastIndexOf(false);
  if (lastAvailable < 0) return 'it is out of service in every period';
  if (isOut.every((out, period) => out || isTooWarm(terms, period)))
    return 'the temperature puts its maximum below its minimum';
  if (initial.on && !isOut[0]) return undefined;
  if (terms.startCap === 0) return 'it is off and may not start, since its start cap is 0';
  if (unit.modes?.every(({ canStart }) => canStart === false))
    return 'it is off, and has no mode that it can start into';
  const hoursOff = (initial.on ? 0 : initial.hours) + lastAvailable * terms.periodHours;
  if (fallsShort(hoursOff, unit.minDownHours, terms)) return 'its minimum down time does not end in time';
  return hasTimeToRunUp(terms, lastAvailable) ? undefined : 'its run-up does not end in time';
}

function hasTimeToRunUp(terms: UnitTerms, lastPeriod: number): boolean {
  const { initial, periodHours } = terms;
  const promised = promisedStart(terms);
  if (promised !== undefined) return promised <= lastPeriod;
  for (let period = lastPeriod; period >= 0; period--) {
    const runUp = runUpTo(terms, period, (initial.on ? 0 : initial.hours) + period * periodHours);
    if (!runUp || runUp.first >= 0) return true;
  }
  return false;
}

/**
 * Whether a unit that is too slow to reach full load from its minimum in one period may yet start at it, or stop from
 * it. A limit that is given, even at the maximum, is taken as meant; and a switch that the day rules out is no concern.
 */
export function jumpsPastRamp(terms: UnitTerms, kind: 'start' | 'stop'): boolean {
  const { unit, initial, windows, periods } = terms;
  const isStart = kind === 'start';
  if ((isStart ? unit.startLimitMw : unit.stopLimitMw) !== undefined) return false;
  const rampMw = rampsMw(terms)[isStart ? 'up' : 'down'];
  const settings = unit.modes?.filter((mode) => (isStart ? mode.canStart : mode.canStop) !== false) ?? settingsOf(unit);
  if (!settings.some(({ maxMw }) => maxMw > unit.minMw + rampMw + UNIT_TOLERANCE_MW) || whyNeverRuns(terms))
    return false;

  const mustRun = windows.some((each) => ['on', 'fixed'].includes(each.kind) && each.from === 1 && each.to === periods);
  return isStart ? !(mustRun && initial.on) && terms.startCap > 0 : !mustRun;
}
