import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { startOf, type Horizon } from '../../src-main/model/time';
import { keptPeriods } from '../../src-main/model/time/look-ahead';
import { spanNamer } from '../../src-main/model/time/period-words';
import { countOf } from '../../src-main/model/words';
import type { ImportedSeries } from '../api';
import { valueIn } from '../scenarios/series';
import { fillTarget, holdsThroughout, type SeriesImport } from './apply-series';
import type { SeriesTarget } from './series-targets';

/** What a file does to the periods that remain of a day. Without `values` it cannot be used. */
export interface Revising {
  /** One for each of those periods, undefined where the file has none. */
  values?: (number | undefined)[];
  effect: string;
}

/** How many of the day's periods lie before a series. One without dates must cover the day or its rest. */
function periodsBefore({ start, values }: ImportedSeries, day: Horizon, done: number): number | undefined {
  const [own, first] = [startOf({ ...day, start }), startOf(day)];
  if (own && first) return own.diff(first, 'minutes').minutes / day.periodMinutes;
  const ends = [keptPeriods(day), day.demandMw.length];
  return [done, 0].find((before) => ends.includes(before + values.length));
}

export function placeInRest(day: Horizon, remaining: number, target: SeriesTarget, series: ImportedSeries): Revising {
  const done = day.demandMw.length - remaining;
  const isFlat = holdsThroughout(target, series);
  if (!isFlat && series.periodMinutes !== day.periodMinutes) {
    return { effect: `A replan keeps the day's periods of ${day.periodMinutes} minutes. Resample the file to those.` };
  }
  const before = isFlat ? 0 : periodsBefore(series, day, done);
  if (before === undefined) {
    const lengths = `the day's ${keptPeriods(day)} periods, or the ${keptPeriods(day) - done} that remain`;
    return {
      effect: `A file without dates must have ${lengths}, and this has ${countOf(series.values.length, 'value')}.`,
    };
  }
  const values = Array.from({ length: remaining }, (_, period) => series.values[isFlat ? 0 : done + period - before]);
  const [first, last] = [values.findIndex(Number.isFinite), values.findLastIndex(Number.isFinite)];
  if (first < 0) return { effect: 'The file has no value for any of the periods that remain.' };
  return {
    values,
    effect: `This replaces the values of ${spanNamer(day, done)(first + 1, last + 1)}. All others stay.`,
  };
}

/** Gives the name of the series that was revised. */
export function reviseSeries(
  rest: ScenarioDraft,
  { target, name }: SeriesImport,
  values: (number | undefined)[],
): string {
  return fillTarget(rest, target, name, (held) =>
    values.map((value, period) => value ?? valueIn(held ?? target.fuel?.pricePerGj, period)),
  );
}
