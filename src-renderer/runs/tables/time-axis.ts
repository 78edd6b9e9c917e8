import type { Scenario } from '../../../src-main/model/case';
import type { Span } from '../../../src-main/model/basics/spans';
import { timeGrid, type PeriodTime } from '../../../src-main/model/time';

const ROUND_MINUTES = [5, 15, 30, 60, 120, 180, 240, 360, 720, 1440, 2880, 10_080];

export interface TimeAxis {
  times: PeriodTime[];
  spansDays: boolean;
  /** In a revision's whole day: the periods before the moment of its replan. */
  periodsPast?: number;
  /** How many periods apart to set labels that need `leastPeriods` of room each. It falls on round times. */
  labelStep: (leastPeriods: number) => number;
  /** The lines of a period's label: its clock, and its day where that differs from the label before. */
  labelLines: (period: number, step: number) => string[];
  /** As in "03:00–05:00". */
  describe: (span: Span) => string;
}

export function timeAxis(scenario: Scenario, periodsPast?: number): TimeAxis {
  const times = timeGrid(scenario);
  const spansDays = times[0].day !== times.at(-1)?.day;
  const withEnd = timeGrid({ ...scenario, demandMw: [...scenario.demandMw, 0] });

  function describe({ from, to }: Span): string {
    const end = withEnd[to];
    const endsAtMidnight = end.clock === '00:00';
    const lastDay = endsAtMidnight ? times[to - 1].day : end.day;
    const endDay = lastDay === times[from - 1].day ? '' : `${lastDay} `;
    return `${times[from - 1].label}–${endDay}${endsAtMidnight ? '24:00' : end.clock}`;
  }

  return {
    times,
    spansDays,
    periodsPast,
    describe,
    labelStep: (leastPeriods) =>
      [1, ...ROUND_MINUTES.map((minutes) => minutes / scenario.periodMinutes)].find(
        (step) => Number.isInteger(step) && step >= leastPeriods && step <= 4 * Math.ceil(leastPeriods),
      ) ?? Math.ceil(leastPeriods),
    labelLines(period, step) {
      const { clock, day } = times[period];
      return spansDays && day !== times[period - step]?.day ? [clock, day] : [clock];
    },
  };
}
