import type { Case, InitialState, Scenario } from '../case';
import { mapSeries, mapSpans } from '../case/horizon';
import type { Plan } from './index';
import { planDay } from './plan-day';
import { endOf, periodsInDays, startOf, timeGrid, toStart } from '../time';

/** Where a plan leaves its units, as the next day's `initial`. Hours add up across days. */
export function finalState(validCase: Case, plan: Plan): InitialState[] {
  return planDay(validCase, plan).units.flatMap(({ unit, initial, on, mw, switches, periods, periodHours }) => {
    const lastSwitch = switches.at(-1);
    const hours = lastSwitch ? (periods - lastSwitch.period) * periodHours : initial.hours + periods * periodHours;
    // A unit that had long been off and never ran stays unlisted, which says just that.
    if (!Number.isFinite(hours)) return [];
    if (on[periods - 1] === 0) return { unit: unit.name, on: false, hours };
    return { unit: unit.name, on: true, hours, mw: Math.min(Math.max(mw[periods - 1], unit.minMw), unit.maxMw) };
  });
}

/**
 * The scenario that follows a plan: it starts where the plan ends, from the plan's final state. Forecasts and prices
 * are kept by clock time until new ones are entered. Of the windows, only those that span the whole horizon carry on.
 */
export function nextDayScenario(validCase: Case, plan: Plan): Scenario {
  const { scenario } = validCase;
  const end = endOf(scenario);
  const start = end && toStart(end);
  const sources = sourcePeriods(scenario, start);
  const periods = scenario.demandMw.length;

  const next: Scenario = JSON.parse(JSON.stringify({ ...scenario, start, initial: finalState(validCase, plan) }));
  mapSeries(next, (values) => sources.map((source) => values[source]));
  mapSpans(next, ({ from = 1, to = periods }) =>
    from === 1 && to === periods ? { from, to: sources.length } : undefined,
  );
  return next;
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
