import { PERIOD_SLACK } from '../../basics/tolerances';
import type { Step } from './schema';
import { energyOfSteps, hoursOfSteps } from './steps';
import { tierAfter, type Switch } from './switches';
import type { UnitTerms } from './unit-terms';

/** A run-up or a run-down, laid on the horizon. It may reach beyond either end. */
export interface Passage {
  kind: 'run-up' | 'run-down';
  steps: Step[];
  /** From the beginning of the horizon. */
  beginsAtHours: number;
  /** The first period that it touches, counted from 0, and the first after those. */
  first: number;
  end: number;
  /** The initial state, and not the plan, brings it about. */
  isUnderWay: boolean;
  /** For a run-up: how long the unit has been off when it starts. */
  hoursOff?: number;
}

function lay(
  terms: UnitTerms,
  kind: Passage['kind'],
  steps: Step[],
  beginsAtHours: number,
  isUnderWay: boolean,
): Passage {
  const first = Math.floor(beginsAtHours / terms.periodHours + PERIOD_SLACK);
  const end = Math.ceil((beginsAtHours + hoursOfSteps(steps)) / terms.periodHours - PERIOD_SLACK);
  return { kind, steps, beginsAtHours, first, end, isUnderWay };
}

/** The period, counted from 0, in which a unit that is already running up comes on. It may lie past the horizon. */
export function promisedStart({ initial, periodHours }: UnitTerms): number | undefined {
  return initial.onInHours === undefined ? undefined : Math.round(initial.onInHours / periodHours);
}

/** The run-up of a start in a period after so many hours off, where its tier has one. */
export function runUpTo(terms: UnitTerms, period: number, hoursOff: number): Passage | undefined {
  const steps = tierAfter(terms, hoursOff)?.runUp;
  if (!steps?.length) return undefined;
  const beginsAtHours = period * terms.periodHours - hoursOfSteps(steps);
  return { ...lay(terms, 'run-up', steps, beginsAtHours, period === promisedStart(terms)), hoursOff };
}

/** The run-up to a start at or past the horizon's end, of a unit that ends it off. */
export function laterRunUp(terms: UnitTerms, switches: Switch[], period: number): Passage | undefined {
  const stop = switches.at(-1);
  return runUpTo(terms, period, (stop ? 0 : terms.initial.hours) + (period - (stop?.period ?? 0)) * terms.periodHours);
}

/** The run-ups and run-downs that go with a unit's initial state and its starts and stops, in order. */
export function passagesOf(terms: UnitTerms, switches: Switch[], laterStart?: number): Passage[] {
  const { unit, initial, tripped, periodHours, periods } = terms;
  const runDownFrom = (hours: number, isUnderWay: boolean) =>
    unit.runDown?.length && !(tripped && hours <= 0)
      ? lay(terms, 'run-down', unit.runDown, hours, isUnderWay)
      : undefined;
  const promised = promisedStart(terms) ?? NaN;
  return [
    initial.runningDown ? runDownFrom(-initial.hours, true) : undefined,
    ...switches.map(({ kind, period, hoursBefore }) =>
      kind === 'start' ? runUpTo(terms, period, hoursBefore) : runDownFrom(period * periodHours, false),
    ),
    promised >= periods ? runUpTo(terms, promised, initial.hours + promised * periodHours) : undefined,
    laterStart === undefined ? undefined : laterRunUp(terms, switches, laterStart),
  ].filter((passage) => passage !== undefined);
}

/** The periods of the horizon that a passage touches, counted from 0. */
export function periodsOf({ first, end }: Passage, { periods }: UnitTerms): number[] {
  const from = Math.max(first, 0);
  return Array.from({ length: Math.max(Math.min(end, periods) - from, 0) }, (_, index) => from + index);
}

/** The mean of a passage's steps over a period. */
export function meanMwOf({ steps, beginsAtHours }: Passage, period: number, { periodHours }: UnitTerms): number {
  const fromHours = period * periodHours - beginsAtHours;
  return energyOfSteps(steps, fromHours, fromHours + periodHours) / periodHours;
}

/** The first period of the horizon in which a passage meets an outage. */
export function outageMetBy({ first, end }: Passage, { windows }: UnitTerms): number | undefined {
  let met = Infinity;
  for (const { kind, from, to } of windows) {
    if (kind === 'off' && from - 1 < end && to > first) met = Math.min(met, Math.max(from - 1, first));
  }
  return met < end ? met : undefined;
}
