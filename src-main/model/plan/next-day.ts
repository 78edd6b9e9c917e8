import type { Case, Scenario } from '../case';
import { mapSeries, mapSpans } from '../case/horizon';
import type { Plan } from './index';
import { stateAfter } from './carry-over';
import { endOf, periodsInDays, startOf, timeGrid, toStart } from '../time';

/**
 * The scenario that follows a plan: it starts where the plan ends, from the plan's final state. Forecasts and prices
 * are kept by clock time until new ones are entered. Of the windows, caps and contracts, only those that span the
 * whole horizon carry on.
 */
export function nextDayScenario(validCase: Case, plan: Plan): Scenario {
  const { scenario } = validCase;
  const end = endOf(scenario);
  const start = end && toStart(end);
  const sources = sourcePeriods(scenario, start);
  const periods = scenario.demandMw.length;

  const next: Scenario = JSON.parse(JSON.stringify({ ...scenario, start, ...stateAfter(validCase, plan, periods) }));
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
