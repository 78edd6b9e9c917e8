import type { Field } from '../declarations/field';
import { timeGrid, type Horizon } from '../time';
import { keptPeriods } from '../time/look-ahead';
import type { DraftNumber, ScenarioDraft } from './draft';
import { locate } from './fields';
import { mapSeries, mapSpans } from './horizon';

/** Whether a list's spans hold amounts, as caps do. Such a span must not grow, or two that met would overlap. */
export const holdsAmounts = ({ fields = {} }: Field) => Object.values(fields).some(({ measure }) => measure === 'GJ');

/** For each period, counted from 0: itself, or in the look-ahead the last ordered one at its clock time. */
export function repeatedPeriods(horizon: Horizon): number[] {
  const [grid, kept] = [timeGrid(horizon), keptPeriods(horizon)];
  const latest = new Map(grid.slice(0, kept).map(({ clock }, period) => [clock, period]));
  let source = kept - 1;
  return grid.map(({ clock }, period) => (period < kept ? period : (source = latest.get(clock) ?? source)));
}

/** Gives a series' values for every period. Where the look-ahead has none, it repeats the day before it. */
export function lookAheadFiller(scenario: ScenarioDraft): (values: DraftNumber[]) => DraftNumber[] {
  const sources = repeatedPeriods({ ...scenario, periodMinutes: Number(scenario.periodMinutes) || 60 });
  return (values) => sources.map((source, period) => values[period] ?? values[source] ?? null);
}

export const periodsInHours = ({ periodMinutes }: ScenarioDraft, hours: number): number =>
  Math.ceil((hours * 60) / (Number(periodMinutes) || 60));

/** Lengthens or cuts the look-ahead. The ordered periods stay as they are, and so do their caps and contracts. */
export function setLookAhead(scenario: ScenarioDraft, aheadPeriods: number): void {
  const [before, kept] = [scenario.demandMw.length, keptPeriods(scenario)];
  const periods = kept + aheadPeriods;
  if (periods === before) return;
  scenario.lookAheadPeriods = aheadPeriods || undefined;
  mapSeries(scenario, lookAheadFiller({ ...scenario, demandMw: new Array(periods).fill(null) }));
  mapSpans(scenario, ({ from = 1, to }, field) => {
    if (Number(from) > periods) return undefined;
    const isThroughout = from === 1 && to === before && !holdsAmounts(field);
    return { from, to: isThroughout || Number(to) > periods ? periods : to };
  });
  if (before === kept) moveEndsOfAmounts(scenario, undefined, kept);
  if (periods === kept) moveEndsOfAmounts(scenario, kept, undefined);
}

/** Gives the caps and contracts that have one last period another. Undefined is the horizon's end. */
export function moveEndsOfAmounts(
  scenario: ScenarioDraft,
  before: number | undefined,
  after: number | undefined,
): void {
  for (const { value } of locate('scenario', scenario, (field) => !!field.list?.isSpan && holdsAmounts(field))) {
    for (const entry of Array.isArray(value) ? value : []) if ((entry.to ?? undefined) === before) entry.to = after;
  }
}
