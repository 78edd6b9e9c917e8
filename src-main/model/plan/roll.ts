import { InputError } from '../basics/input-error';
import { valueAt } from '../basics/partly';
import type { Case } from '../case';
import { SUBJECT_LISTS } from '../case/fields';
import { keptPeriods } from '../time/look-ahead';
import { inSpan, periodName } from '../time/period-words';
import { quote } from '../words';
import { nearestHint } from '../words/nearest';
import { remainingCase } from './carry-over';
import { obliges, withTripsObeyed } from './trips';
import type { Plan, UnitSchedule } from './index';
import { mapLevelled, poweredIn } from './parts';

/** What has happened since a plan was made. */
export interface Events {
  /** The units that are out from the first remaining period to the end. */
  trips?: string[];
  /** What the plant did, from period 1 on. Only its past periods count, and what it leaves out went as planned. */
  actual?: Partial<Plan>;
}

export interface Rolled {
  case: Case;
  /** What could not be carried over as it stood, in sentences. */
  notes: string[];
}

/** The case of the periods from `from` on, counted from 1, as a plan and the events leave it. Throws InputError. */
export function rollCase(validCase: Case, plan: Plan, from: number, { trips = [], actual }: Events = {}): Rolled {
  const kept = keptPeriods(validCase.scenario);
  if (from > kept && from <= validCase.scenario.demandMw.length) {
    const period = periodName(validCase.scenario, from - 1);
    throw new InputError(`The orders end with period ${kept}, so ${period} belongs to the next day's plan.`);
  }
  const done = from - 1;
  const rest = remainingCase(validCase, actual ? withActualPast(plan, actual, done) : plan, done);
  return withTrips(rest, trips);
}

/**
 * A plan whose first periods are what the plant did. It tells the state after them, and need keep no rule: a unit
 * that has left its plan just stays as it is, so that no start which it never began counts as under way.
 */
export function withActualPast(plan: Plan, actual: Partial<Plan>, periodsDone: number): Plan {
  if (periodsDone === 0) return plan;
  const joined = <Value>(past: Value[], planned: Value[], holds = false) =>
    planned.map((value, period) => (period < periodsDone ? past[period] : holds ? past[periodsDone - 1] : value));
  const pastOf = <Entry extends { name: string; mw: number[] }>(entries: Entry[] | undefined, name: string) => {
    const past = entries?.find((entry) => entry.name === name);
    if (!past || past.mw.length >= periodsDone) return past;
    throw new InputError(`The readings of ${name} end with period ${past.mw.length}, but ${periodsDone} are past.`);
  };
  const units = plan.units.map((planned): UnitSchedule => {
    const past = pastOf(actual.units, planned.name);
    if (!past) return planned;
    // Readings that end within a run-up come with the start that it leads to, planned or not.
    const isRunningUp =
      past.on[periodsDone - 1] === 0 && past.mw[periodsDone - 1] > 0 && past.on.includes(1, periodsDone);
    if (isRunningUp && past.on.length === planned.on.length) return past;
    const holds = past.on[periodsDone - 1] === 1 || planned.on[periodsDone - 1] === 1;
    return {
      name: planned.name,
      on: joined(past.on, planned.on, holds),
      mw: joined(past.mw, planned.mw, holds),
      ...(planned.mode && { mode: joined(past.mode ?? planned.mode, planned.mode, holds) }),
    };
  });
  const levelled = mapLevelled(plan, ({ name, mw }, key) => {
    const past = pastOf(poweredIn(actual, key), name);
    return past ? joined(past.mw, mw) : mw;
  });
  return { ...plan, units, ...levelled };
}

/** Takes units out for a whole horizon. A trip ends their run-ups, and whatever obliged them to run. */
export function withTrips(validCase: Case, trips: string[]): Rolled {
  if (trips.length === 0) return { case: validCase, notes: [] };
  const { plant, scenario } = validCase;
  const names = plant.units.map(({ name }) => name);
  const unknown = trips.find((trip) => !names.includes(trip));
  if (unknown !== undefined) {
    const other = SUBJECT_LISTS.find(({ key }) =>
      (valueAt(plant, [key]) as { name: string }[] | undefined)?.some(({ name }) => name === unknown),
    );
    if (other) throw new InputError(`${quote(unknown)} is a ${other.list.noun}, and only a unit can trip.`);
    throw new InputError(`The plant has no unit ${quote(unknown)}${nearestHint(unknown, names)}.`);
  }

  const tripped = new Set(trips);
  const { windows = [], demandMw } = scenario;
  const voided = windows.filter((window) => tripped.has(window.unit) && obliges(window));
  const outages = [...tripped].map((unit) => ({ unit, kind: 'off' as const, from: 1, to: demandMw.length }));
  const notes = voided.map(({ unit, kind, from, to }) => {
    const duty = kind === 'on' ? 'must-run' : 'fixed output';
    return `${unit} has tripped, so its ${duty} ${inSpan(scenario, from, to)} no longer holds.`;
  });
  return {
    case: { ...validCase, scenario: withTripsObeyed({ ...scenario, windows: [...windows, ...outages] }) },
    notes,
  };
}
