import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { draftValue, setDraftValue } from '../editing/paths';

export type DraftSeries = DraftNumber | DraftNumber[] | undefined;

/** Something that has a value in each period. */
export interface SeriesSpec {
  path: CasePath;
  label: string;
  quantity: 'power' | 'price';
  /** What it means to leave it out; absent where it may not be. */
  whenEmpty?: string;
  hint?: string;
}

export const DEMAND: SeriesSpec = { path: ['scenario', 'demandMw'], label: 'Demand', quantity: 'power' };
export const RESERVE: SeriesSpec = {
  path: ['scenario', 'reserve', 'mw'],
  label: 'Reserve',
  quantity: 'power',
  whenEmpty: 'none',
  hint: 'Reserve needed on top of the percentage of demand',
};

export function tradeSeries(side: 'buy' | 'sell'): SeriesSpec[] {
  const title = side === 'buy' ? 'Buy' : 'Sell';
  return [
    { path: ['scenario', 'market', side, 'price'], label: `${title} price`, quantity: 'price' },
    {
      path: ['scenario', 'market', side, 'limitMw'],
      label: `${title} limit`,
      quantity: 'power',
      whenEmpty: 'no limit',
    },
  ];
}

export function renewableSeries(name: string, index: number): SeriesSpec[] {
  return [
    { path: ['scenario', 'renewables', index, 'maxMw'], label: name, quantity: 'power' },
    { path: ['scenario', 'renewables', index, 'minMw'], label: `${name} min`, quantity: 'power', whenEmpty: 'none' },
  ];
}

/** Every series that the scenario has room for, the empty ones too. */
export function seriesOf({ market, renewables = [] }: ScenarioDraft): SeriesSpec[] {
  return [
    DEMAND,
    RESERVE,
    ...(['buy', 'sell'] as const).flatMap((side) => (market?.[side] ? tradeSeries(side) : [])),
    ...renewables.flatMap(({ name }, index) => renewableSeries(name, index)),
  ];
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

/** Changes each series that has a value of its own in each period. */
export function mapSeries(scenario: ScenarioDraft, change: (values: DraftNumber[]) => DraftNumber[]): void {
  for (const spec of seriesOf(scenario)) {
    const series = seriesIn(scenario, spec);
    if (Array.isArray(series)) setDraftValue(scenario, spec.path, change(series));
  }
}
