import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { locateSeries } from '../../src-main/model/case/fields';
import type { Field } from '../../src-main/model/declarations/field';
import { editorWords } from '../editing/declared';
import { draftValue, setDraftValue } from '../editing/paths';

export type DraftSeries = DraftNumber | DraftNumber[] | undefined;

/** Something that has a value in each period. */
export interface SeriesSpec {
  path: CasePath;
  field: Field;
  label: string;
  /** What it means to leave it out; absent where it may not be. */
  whenEmpty?: string;
}

/** Every series that the scenario has room for, the empty ones too. Within a group, those that must be filled lead. */
export function seriesOf(scenario: ScenarioDraft): SeriesSpec[] {
  const groups = new Map<string, SeriesSpec[]>();
  for (const { path, field, owners } of locateSeries(scenario)) {
    const { label: heading, whenEmpty } = editorWords(field);
    const label = [...owners.map(({ name }) => name), ...(heading ? [heading] : [])].join(' ');
    const group = path.slice(0, -1).join('.');
    groups.set(group, [...(groups.get(group) ?? []), { path, field, label, whenEmpty }]);
  }
  return [...groups.values()].flatMap((specs) => specs.sort((a, b) => Number(!!a.whenEmpty) - Number(!!b.whenEmpty)));
}

export const seriesIn = (scenario: ScenarioDraft, { path }: SeriesSpec) => draftValue(scenario, path) as DraftSeries;

export function valueIn(series: DraftSeries, period: number): DraftNumber {
  return (Array.isArray(series) ? series[period] : series) ?? null;
}

/** Sets one period, counted from 0. A series of one number becomes a list once a period differs. */
export function setSeriesValue(scenario: ScenarioDraft, spec: SeriesSpec, period: number, value: DraftNumber): void {
  const series = seriesIn(scenario, spec);
  if (valueIn(series, period) === value) return;
  const periods = scenario.demandMw.length;
  const isWhole = Array.isArray(series) && series.length >= periods;
  const values = isWhole ? series : Array.from({ length: periods }, (_, index) => valueIn(series, index));
  values[period] = value;
  const isLeftOut = spec.whenEmpty && value === null && values.findLast((other) => other !== null) === undefined;
  setDraftValue(scenario, spec.path, isLeftOut ? undefined : values);
}
