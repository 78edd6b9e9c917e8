import type { Field } from '../declarations/field';
import { FEATURES } from '../features';
import type { Draft, DraftNumber } from './draft';
import { locate, locateSeries } from './fields';
import type { Case, Scenario } from './index';

/** What a period holds: a number, or in a draft whatever was typed. */
type ValueIn<Of> = Of extends Scenario ? number : DraftNumber;

/** The ends of an entry that covers a span of periods. One that is left out is the horizon's. */
interface Ends<Value> {
  from?: Value;
  to?: Value;
}

const locateSpans = (scenario: unknown) => locate('scenario', scenario, ({ list }) => !!list?.isSpan);

/** Changes each series that has a value of its own in each period. */
export function mapSeries<Of extends Draft<Scenario>>(
  scenario: Of,
  change: (values: ValueIn<Of>[], field: Field) => ValueIn<Of>[],
): void {
  for (const { holder, key, value, field } of locateSeries(scenario)) {
    if (holder && Array.isArray(value)) holder[key] = change(value, field);
  }
}

/** Gives each entry that covers a span of periods the ends that `change` answers, or drops it given no answer. */
export function mapSpans<Of extends Draft<Scenario>>(
  scenario: Of,
  change: (ends: Ends<ValueIn<Of>>, field: Field) => Ends<ValueIn<Of>> | undefined,
): void {
  for (const { holder, key, value, field } of locateSpans(scenario)) {
    if (!holder || !Array.isArray(value)) continue;
    holder[key] = value.flatMap((entry) => {
      const ends = change(entry, field);
      if (!ends) return [];
      const moved = { ...entry };
      for (const end of ['from', 'to'] as const) if (entry[end] !== undefined) moved[end] = ends[end];
      return moved;
    });
  }
}

/** Takes out each entry that is tied to periods, and each list that this leaves empty. */
export function clearSpans(scenario: Draft<Scenario>): void {
  mapSpans(scenario, (ends) => (ends.from === undefined && ends.to === undefined ? ends : undefined));
  for (const { holder, key, value } of locateSpans(scenario)) {
    if (holder && Array.isArray(value) && value.length === 0) holder[key] = undefined;
  }
}

/**
 * Periods `from` to `to` of a scenario, counted from 1 and both included. Series and spans are cut, and the start
 * moves. The initial state and the caps stay those of the whole: what they become after `from` depends on a plan.
 */
export function sliceScenario(whole: Scenario, from: number, to: number): Scenario {
  const periods = whole.demandMw.length;
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < 1 || to < from || to > periods) {
    throw new RangeError(`Periods ${from} to ${to} are no part of a horizon of ${periods}.`);
  }
  const part = structuredClone(whole);
  mapSeries(part, (values) => values.slice(from - 1, to));
  mapSpans(part, ({ from: first = 1, to: last = periods }) =>
    first > to || last < from
      ? undefined
      : { from: Math.max(first, from) - from + 1, to: Math.min(last, to) - from + 1 },
  );
  for (const { slice } of FEATURES) slice?.(part, { from, to }, periods);
  return part;
}

export function sliceCase(whole: Case, from: number, to: number): Case {
  return { ...whole, scenario: sliceScenario(whole.scenario, from, to) };
}
