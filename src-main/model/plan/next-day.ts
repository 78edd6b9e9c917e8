import type { Case, Scenario } from '../case';
import { mapSeries } from '../case/horizon';
import { repeatedPeriods } from '../case/look-ahead';
import { FEATURES } from '../features';
import { nameWindow } from '../features/thermal/carry-on';
import { describeDays, endOf, periodsInDays, startOf, timeGrid, toStart } from '../time';
import { keptPeriods, withoutLookAhead } from '../time/look-ahead';
import { stateAfter } from './carry-over';
import type { Plan } from './index';
import { planDay } from './plan-day';

/**
 * The scenario that begins where a plan's ordered periods end, in the state that they leave, and looks as far ahead.
 * Its series are those of the look-ahead, and then copies by clock time. The notes tell what became of windows, caps
 * and contracts.
 */
export function nextDay(validCase: Case, plan: Plan): { scenario: Scenario; notes: string[] } {
  const { scenario } = validCase;
  const [periods, kept] = [scenario.demandMw.length, keptPeriods(scenario)];
  const end = endOf(withoutLookAhead(scenario));
  const start = end && toStart(end);
  const ordered = sourcePeriods(withoutLookAhead(scenario), start);
  const horizon = { keptPeriods: ordered.length, periods: ordered.length + periods - kept };
  const known = (period: number) => (kept + period < periods ? kept + period : undefined);
  const sources = repeatedPeriods({ ...scenario, start, demandMw: new Array(horizon.periods) }).map(
    (repeated, period) => known(period) ?? known(repeated) ?? ordered[repeated],
  );

  const notes: string[] = [];
  const day = planDay(validCase, plan);
  const spans = FEATURES.map(({ carryOn }) => carryOn?.(day, horizon, (text) => notes.push(text)));
  const whole = Object.assign({ ...scenario, start }, stateAfter(validCase, plan, kept), ...spans);
  const next: Scenario = JSON.parse(JSON.stringify(whole));
  mapSeries(next, (values) => sources.map((source) => values[source]));
  return { scenario: next, notes };
}

export function nextDayName(next: Scenario): string {
  return describeDays(next) ?? `${next.name.replace(/, next day( \(\d+\))?$/, '')}, next day`;
}

/** For where nobody can be asked: the windows that end just as the next day begins, and so may be meant to go on. */
export function notesOnEndedWindows(scenario: Scenario): string[] {
  return (scenario.windows ?? [])
    .filter(({ from, to }) => to === keptPeriods(scenario) && (from > 1 || to < scenario.demandMw.length))
    .map((window) => `${nameWindow(window, scenario)} is not carried on. Enter it again if it goes on.`);
}

/** For each new period, the old one at the same clock time. They differ only where the clocks change. */
function sourcePeriods(scenario: Scenario, nextStart: string | undefined): number[] {
  const same = [...scenario.demandMw.keys()];
  const [start, end] = [startOf(scenario), endOf(scenario)];
  const days = start && end ? end.diff(start, 'days').days : NaN;
  if (!Number.isInteger(days)) return same;

  const next = { ...scenario, start: nextStart };
  const periods = periodsInDays(next, scenario.periodMinutes, days);
  if (periods === same.length) return same;
  const before = wallTimes(scenario);
  return wallTimes({ ...next, demandMw: new Array<number>(periods) }).map((time) =>
    Math.max(
      before.findLastIndex((earlier) => earlier <= time),
      0,
    ),
  );
}

/** Each period's start on the wall clock, in milliseconds after the first's. */
function wallTimes(scenario: Scenario): number[] {
  const times = timeGrid(scenario).map(({ start = '' }) => Date.parse(`${start.slice(0, 19)}Z`));
  return times.map((time) => time - times[0]);
}
