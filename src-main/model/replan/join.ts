import { InputError } from '../basics/input-error';
import { valueAt } from '../basics/partly';
import { seriesAt, type Scenario, type Series, type UnitWindow } from '../case';
import { locateSeries } from '../case/fields';
import { sliceScenario } from '../case/horizon';
import type { Located } from '../declarations/locate';
import { FEATURES } from '../features';
import type { Plan } from '../plan';
import { layParts, type Part } from './parts';

const keyOf = ({ path, owners }: Located) =>
  JSON.stringify([...path.filter((key) => typeof key === 'string'), ...owners.map(({ name }) => name)]);

/** The series that a scenario has, by a key that is the same wherever their entries stand in their lists. */
export function seriesByKey(scenario: unknown): Map<string, Located> {
  return new Map(locateSeries(scenario).flatMap((place) => (place.value == null ? [] : [[keyOf(place), place]])));
}

/** A series of the joined scenario as the parts gave it: with no value where a part lacked it, and not a stand-in. */
export function seriesAsGiven(parts: Pick<Part, 'case' | 'periods'>[]): (place: Located) => (number | null)[] {
  const seriesOfParts = parts.map((part) => seriesByKey(part.case.scenario));
  return (place) =>
    parts.flatMap(({ periods }, index) => {
      const series = seriesOfParts[index].get(keyOf(place))?.value as Series | undefined;
      return Array.from({ length: periods }, (_, period) => (series === undefined ? null : seriesAt(series, period)));
    });
}

/** A window that goes on from one part into the next is one window. */
function withoutJoints(windows: UnitWindow[]): UnitWindow[] {
  const whole: UnitWindow[] = [];
  for (const next of windows) {
    const earlier = whole.find(
      ({ unit, kind, mw, to }) => unit === next.unit && kind === next.kind && mw === next.mw && to + 1 === next.from,
    );
    if (earlier) earlier.to = next.to;
    else whole.push(next);
  }
  return whole;
}

/**
 * One scenario over parts that follow each other: the first's start and state, each one's series and windows in its
 * turn, and all else as the last has it.
 */
export function joinScenarios(parts: Pick<Part, 'case' | 'periods'>[]): Scenario {
  const laid = layParts(parts);
  const cut = laid.map((part) => sliceScenario(part.case.scenario, 1, part.periods));
  const [first, last] = [cut[0], cut[cut.length - 1]];
  if (cut.some(({ periodMinutes }) => periodMinutes !== first.periodMinutes)) {
    throw new InputError('Plans with periods of different lengths cannot be joined.');
  }
  const joined = structuredClone(last);
  const seriesOfParts = cut.map(seriesByKey);
  for (const place of locateSeries(joined)) {
    const { holder = {}, key, field, owners, path } = place;
    const given = seriesOfParts.map((series) => series.get(keyOf(place))?.value as Series | undefined);
    const standIn = (scenario: Scenario) =>
      field.beforeItBegins?.(laid[0].case.plant, owners.at(-1)?.name, !!valueAt(scenario, path.slice(1, -1))) ??
      seriesAt(given.find((each) => each !== undefined) ?? 0, 0);
    const pieces = given.map((piece, index) => piece ?? standIn(cut[index]));
    if (pieces.every((piece) => typeof piece === 'number' && piece === pieces[0])) continue;
    holder[key] = pieces.flatMap((piece, index) => cut[index].demandMw.map((_, period) => seriesAt(piece, period)));
  }
  joined.windows = withoutJoints(
    laid.flatMap(({ offset }, index) =>
      (cut[index].windows ?? []).map((window) => ({ ...window, from: window.from + offset, to: window.to + offset })),
    ),
  );
  for (const { join } of FEATURES) Object.assign(joined, join?.(laid[0].case, last));
  return { ...joined, name: first.name, start: first.start, initial: first.initial };
}

/** Series are laid end to end, and lists are matched by name. What a plan leaves out is 0. */
function joinValues(values: unknown[], lengths: number[]): unknown {
  const known = values.filter((value) => value !== undefined);
  if (typeof known[0] !== 'object') return known[0];
  if (!Array.isArray(known[0])) {
    const keys = [...new Set(known.flatMap((value) => Object.keys(value as object)))];
    const under = (key: string) => values.map((value) => valueAt(value, [key]));
    return Object.fromEntries(keys.map((key) => [key, joinValues(under(key), lengths)]));
  }
  const lists = values as ({ name: string }[] | undefined)[];
  const entries = lists.flatMap((list) => list ?? []);
  if (entries.every((entry) => typeof entry === 'object' && entry !== null)) {
    const named = (name: string) => lists.map((list) => list?.find((entry) => entry.name === name));
    return [...new Set(entries.map(({ name }) => name))].map((name) => joinValues(named(name), lengths));
  }
  return lengths.flatMap((length, index): unknown[] => lists[index]?.slice(0, length) ?? new Array(length).fill(0));
}

export function joinPlans(parts: Part[]): Plan {
  const [plans, lengths] = [parts.map(({ plan }) => plan), parts.map(({ periods }) => periods)];
  return joinValues(plans, lengths) as Plan;
}
