import type { DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { lookAheadFiller } from '../../src-main/model/case/look-ahead';
import { describeDays, isTimeZone, startOf, type Clock, type Horizon } from '../../src-main/model/time';
import { keptPeriods, looksAhead } from '../../src-main/model/time/look-ahead';
import { countOf } from '../../src-main/model/words';
import type { ImportedSeries, SeriesChoices } from '../api';
import { unusedName } from '../../src-main/model/words/unused-name';
import { draftValue, setDraftValue } from '../editing/paths';
import {
  clockOf,
  dayName,
  horizonOf,
  resample,
  resampledLookAhead,
  resampledPeriods,
  resizeOrdered,
  startAt,
} from '../scenarios/horizon';
import type { DraftSeries } from '../scenarios/series';
import { setsHorizon, type SeriesTarget } from './series-targets';

/** What the file calls the series that was read, without a measure that its values no longer have. */
export function seriesName({ column = 'Renewable', where = [], unit }: SeriesChoices): string {
  const name = where.at(-1)?.replace(/^.*?=/, '') ?? column;
  return name.replace(`(${unit})`, '').replace(`[${unit}]`, '').trim() || name;
}

/** The clock that the series was read on, where that is not the scenario's. */
export function otherClock(scenario: ScenarioDraft, { start }: ImportedSeries, zone?: string): Clock | undefined {
  if (start === undefined) return undefined;
  const own = clockOf(scenario);
  const timeZone = zone !== undefined && isTimeZone(zone) ? zone : undefined;
  const hasOffset = /[+-]\d\d:\d\d$/.test(start);
  const clock = hasOffset ? { start, timeZone } : { ...own, start: startAt(start.slice(0, 10), start.slice(11), own) };
  return startOf(clock)?.toMillis() === startOf(own)?.toMillis() ? undefined : clock;
}

/** A horizon's days, with its hour where that is not midnight, and its offset where `other` has another. */
export function describeStart(horizon: Horizon, other: Clock): string | undefined {
  const start = startOf(horizon);
  if (!start) return undefined;
  const time = start.toFormat('HH:mm');
  const isSameWall = startOf(other)?.toFormat('F') === start.toFormat('F');
  return `${describeDays(horizon)}${time === '00:00' ? '' : `, from ${time}`}${isSameWall ? ` at UTC${start.toFormat('Z')}` : ''}`;
}

/** One price of fuel with no time beside it is the scenario's. */
export const holdsThroughout = ({ isMostlyFlat }: SeriesTarget, { values, start }: ImportedSeries) =>
  isMostlyFlat && values.length === 1 && start === undefined;

/** How many of a series' values are for ordered periods. Values without a date fill the periods in turn. */
function orderedValues({ values, start, lookAheadPeriods = 0 }: ImportedSeries, kept: number, periods: number): number {
  const isInTurn = start === undefined && values.length > kept && values.length <= periods;
  return isInTurn ? kept : values.length - lookAheadPeriods;
}

/** What importing does to the scenario beyond filling in the series. */
export function describeEffects(scenario: ScenarioDraft, target: SeriesTarget, series: ImportedSeries): string[] {
  const { periodMinutes, values } = series;
  if (holdsThroughout(target, series)) return [];
  const horizon = horizonOf(scenario);
  const ahead = resampledLookAhead(horizon, periodMinutes);
  const periods = resampledPeriods(horizon, periodMinutes) - ahead;
  const given = orderedValues(series, periods, periods + ahead);
  const effects =
    periodMinutes === horizon.periodMinutes
      ? []
      : [`The scenario's periods change from ${horizon.periodMinutes} to ${periodMinutes} minutes.`];
  if (values.length - given < ahead) {
    const reach = values.length > given ? `only ${values.length - given} of the ${ahead} periods` : 'none';
    effects.push(`The file covers ${reach} of the look-ahead. Where it has no value, the day's own are repeated.`);
  }
  if (given === periods) return effects;
  if (setsHorizon(target)) return [...effects, `The scenario goes from ${periods} to ${countOf(given, 'period')}.`];
  const outcome =
    given > periods ? `the last ${countOf(given - periods, 'value')} will not be used` : 'the rest will be empty';
  return [...effects, `The scenario has ${countOf(periods, 'period')}, so ${outcome}.`];
}

export interface SeriesImport {
  target: SeriesTarget;
  series: ImportedSeries;
  /** Names a new renewable. */
  name: string;
  /** Moves the scenario to another start. */
  clock?: Clock;
}

/** The name that moving gives a scenario which is named after its day. */
export function nameAfterMove(scenario: ScenarioDraft, clock: Clock): string | undefined {
  const name = scenario.name === dayName(clockOf(scenario)) ? dayName(clock) : undefined;
  return name === scenario.name ? undefined : name;
}

function addEntry(scenario: ScenarioDraft, { listPath, entry }: NonNullable<SeriesTarget['newEntry']>): void {
  const entries = (draftValue(scenario, listPath) ?? []) as object[];
  setDraftValue(scenario, listPath, [...entries, { ...entry }]);
}

/** Gives the name of the series that was filled. */
export function applySeries(scenario: ScenarioDraft, { target, series, name, clock }: SeriesImport): string {
  if (clock) {
    scenario.name = nameAfterMove(scenario, clock) ?? scenario.name;
    Object.assign(scenario, clock);
  }
  if (series.periodMinutes !== scenario.periodMinutes) resample(scenario, series.periodMinutes);
  const given = orderedValues(series, keptPeriods(scenario), scenario.demandMw.length);
  if (setsHorizon(target)) resizeOrdered(scenario, given);
  const kept = keptPeriods(scenario);
  const values = scenario.demandMw.map((_, period) =>
    period < kept ? (period < given ? series.values[period] : null) : (series.values[given + period - kept] ?? null),
  );
  const fitted = () => (looksAhead(scenario) ? lookAheadFiller(scenario)(values) : [...values]);
  const [first, ...others] = fitted();
  const isFlat = holdsThroughout(target, series) || (target.isMostlyFlat && others.every((value) => value === first));
  return fillTarget(scenario, target, name, () => (isFlat ? first : fitted()));
}

/** Gives the name of the series that was filled. `valuesFor` is given what a place held before. */
export function fillTarget(
  scenario: ScenarioDraft,
  target: SeriesTarget,
  name: string,
  valuesFor: (held: DraftSeries) => DraftNumber | DraftNumber[],
): string {
  if (target.newEntry) addEntry(scenario, target.newEntry);
  for (const path of target.paths) setDraftValue(scenario, path, valuesFor(draftValue(scenario, path) as DraftSeries));
  if (target.paths.length > 0) return target.label;
  const renewables = (scenario.renewables ??= []);
  const added = { name: unusedName(name, renewables), maxMw: valuesFor(undefined) };
  renewables.push(added);
  return added.name;
}
