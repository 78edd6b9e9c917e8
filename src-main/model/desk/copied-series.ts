import type { CasePath } from '../case';
import type { DraftNumber, ScenarioDraft } from '../case/draft';
import { locateSeries } from '../case/fields';
import { titleOf } from '../declarations/field';
import type { Located } from '../declarations/locate';
import { listOf } from '../words';

/** A series as it was copied from another day. It is known by its values, so it survives a rename and an undo. */
export interface SeriesCopy {
  /** Its path without the places in lists. */
  field: string;
  periodMinutes: number;
  values: number[];
}

/** A series that still holds what was copied. */
export interface CopiedSeries {
  path: CasePath;
  /** As in "demand" or "sale price". */
  label: string;
  /** Of the periods in which it is not zero: how many there are, and how many hold the copied value. */
  periods: number;
  copiedPeriods: number;
}

/** Mending a few periods does not make yesterday's forecast today's. */
const LEAST_COPIED_SHARE = 0.75;

const fieldOf = ({ path }: Located) => path.filter((key) => typeof key === 'string').join('.');

/** A scenario's forecasts. One number, or an optional series that is the same all day, is a standing term instead. */
export function copiesOf(scenario: ScenarioDraft): SeriesCopy[] {
  const { periodMinutes } = scenario;
  if (typeof periodMinutes !== 'number') return [];
  return locateSeries(scenario).flatMap((place) => {
    const { value: values, field } = place;
    if (!Array.isArray(values)) return [];
    const given = values.filter((value) => typeof value === 'number');
    const isStanding = field.editor?.whenEmpty !== undefined && given.every((value) => value === given[0]);
    if (isStanding || given.every((value) => value === 0)) return [];
    return [{ field: fieldOf(place), periodMinutes, values: values.map((value) => Number(value) || 0) }];
  });
}

/** The copy's mean over a period of another length, which is what resampling leaves there. */
function copiedValue({ values, periodMinutes }: SeriesCopy, period: number, minutes: number): number {
  const [from, to] = [period, period + 1].map((edge) => Math.min((edge * minutes) / periodMinutes, values.length));
  let sum = 0;
  for (let at = Math.floor(from); at < to; at++) sum += values[at] * (Math.min(to, at + 1) - Math.max(from, at));
  return sum / (to - from);
}

function likeness(copy: SeriesCopy, values: DraftNumber[], minutes: number) {
  let [periods, copiedPeriods] = [0, 0];
  values.forEach((value, period) => {
    const copied = copiedValue(copy, period, minutes);
    if (Number.isNaN(copied) || (copied === 0 && !value)) return;
    periods++;
    if (typeof value === 'number' && Math.abs(value - copied) <= 1e-9 * Math.abs(copied)) copiedPeriods++;
  });
  return { periods, copiedPeriods };
}

/** Each series that is still one of the copies, with that copy. */
export function findCopied(scenario: ScenarioDraft, copies: SeriesCopy[]): [CopiedSeries, SeriesCopy][] {
  if (copies.length === 0) return [];
  return locateSeries(scenario).flatMap((place): [CopiedSeries, SeriesCopy][] => {
    const { value: values, path, field, owners } = place;
    if (!Array.isArray(values)) return [];
    for (const copy of copies.filter((other) => other.field === fieldOf(place))) {
      const counts = likeness(copy, values, Number(scenario.periodMinutes) || copy.periodMinutes);
      if (counts.periods === 0 || counts.copiedPeriods < LEAST_COPIED_SHARE * counts.periods) continue;
      const words = field.editor?.heading === '' ? [] : [titleOf(field)];
      const label = [...owners.flatMap(({ name }) => name ?? []), ...words].join(' ');
      return [[{ path, label, ...counts }, copy]];
    }
    return [];
  });
}

export function describeCopied(copied: CopiedSeries[]): string {
  return listOf(
    copied.map(({ label, periods, copiedPeriods }) =>
      copiedPeriods < periods ? `${label} (${copiedPeriods} of ${periods} periods)` : label,
    ),
  );
}
