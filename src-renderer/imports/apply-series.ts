import type { CasePath } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { describeDays, isTimeZone, startOf, type Clock, type Horizon } from '../../src-main/model/time';
import { countOf } from '../../src-main/model/words';
import type { ImportedSeries, RememberedLayout, SeriesChoices, SeriesKind } from '../api';
import { unusedName } from '../../src-main/model/words/unused-name';
import { setDraftValue } from '../editing/paths';
import { clockOf, dayName, horizonOf, resample, resampledPeriods, resizeHorizon, startAt } from '../scenarios/horizon';

/** Where in a scenario a series can go. A new renewable has no path yet. */
export interface SeriesTarget {
  label: string;
  kind: SeriesKind;
  paths: CasePath[];
}

const pricePath = (side: string) => ['scenario', 'market', side, 'price'];
const DEMAND: SeriesTarget = { label: 'Demand', kind: 'demand', paths: [['scenario', 'demandMw']] };

export function targetsIn({ renewables = [] }: ScenarioDraft): SeriesTarget[] {
  return [
    DEMAND,
    { label: 'Reserve', kind: 'demand', paths: [['scenario', 'reserve', 'mw']] },
    { label: 'Buy price', kind: 'prices', paths: [pricePath('buy')] },
    { label: 'Sell price', kind: 'prices', paths: [pricePath('sell')] },
    { label: 'Buy and sell price', kind: 'prices', paths: [pricePath('buy'), pricePath('sell')] },
    ...renewables.map(({ name }, index): SeriesTarget => ({
      label: name,
      kind: 'renewables',
      paths: [['scenario', 'renewables', index, 'maxMw']],
    })),
    { label: 'New renewable', kind: 'renewables', paths: [] },
  ];
}

/** The last target of a kind is its most general one: both prices, or a new series. */
const lastOfKind = (targets: SeriesTarget[], kind: SeriesKind) =>
  targets.findLast((one) => one.kind === kind) ?? DEMAND;

/** The target of a remembered name. A scenario that has no series of that name gets a new one. */
export function rememberedTarget(
  targets: SeriesTarget[],
  { kind, target }: Pick<RememberedLayout, 'kind' | 'target'>,
): SeriesTarget {
  return targets.find((one) => one.kind === kind && one.label === target) ?? lastOfKind(targets, kind);
}

/** Where a series of some kind and name most likely belongs. */
export function usualTarget(
  { market }: ScenarioDraft,
  targets: SeriesTarget[],
  kind: SeriesKind,
  name: string,
): SeriesTarget {
  if (kind === DEMAND.kind) return DEMAND;
  const side = market?.buy && !market.sell ? 'buy' : market?.sell && !market.buy ? 'sell' : undefined;
  const isLikely = ({ label, paths }: SeriesTarget) =>
    paths.length === 1 && (paths[0][2] === side || name.toLowerCase().includes(label.toLowerCase()));
  return targets.find((one) => one.kind === kind && isLikely(one)) ?? lastOfKind(targets, kind);
}

/** What the file calls the series that was read, without a measure that its values no longer have. */
export function seriesName({ column = 'Renewable', where = [], unit }: SeriesChoices): string {
  const name = where.at(-1)?.replace(/^.*?=/, '') ?? column;
  return name.replace(`(${unit})`, '').replace(`[${unit}]`, '').trim() || name;
}

/** The demand sets the horizon; any other series is fitted to it. */
export const setsHorizon = (target: SeriesTarget): boolean => target === DEMAND;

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

/** What importing does to the scenario beyond filling in the series. */
export function describeEffects(
  scenario: ScenarioDraft,
  target: SeriesTarget,
  { periodMinutes, values }: ImportedSeries,
): string[] {
  const horizon = horizonOf(scenario);
  const periods = resampledPeriods(horizon, periodMinutes);
  const effects =
    periodMinutes === horizon.periodMinutes
      ? []
      : [`The scenario's periods change from ${horizon.periodMinutes} to ${periodMinutes} minutes.`];
  if (values.length === periods) return effects;
  if (setsHorizon(target))
    return [...effects, `The scenario goes from ${periods} to ${countOf(values.length, 'period')}.`];
  const outcome =
    values.length > periods
      ? `the last ${countOf(values.length - periods, 'value')} will not be used`
      : 'the rest will be empty';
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

/** Gives the name of the series that was filled. */
export function applySeries(scenario: ScenarioDraft, { target, series, name, clock }: SeriesImport): string {
  if (clock) {
    scenario.name = nameAfterMove(scenario, clock) ?? scenario.name;
    Object.assign(scenario, clock);
  }
  if (series.periodMinutes !== scenario.periodMinutes) resample(scenario, series.periodMinutes);
  if (setsHorizon(target)) resizeHorizon(scenario, series.values.length);
  const fitted = () => scenario.demandMw.map((_, period) => series.values[period] ?? null);
  for (const path of target.paths) setDraftValue(scenario, path, fitted());
  if (target.paths.length > 0) return target.label;
  const renewables = (scenario.renewables ??= []);
  const added = { name: unusedName(name, renewables), maxMw: fitted() };
  renewables.push(added);
  return added.name;
}
