import type { Case, Series } from '../../../src-main/model/case';
import type { Draw } from './draw';
import type { Setting } from './unit-rules';

/** A case that has its units and its demand, with the measures by which a rule fits itself to any size. */
export interface Draft extends Pick<Case, 'plant' | 'scenario'>, Setting {
  periods: number;
  capacityMw: number;
}

/** Adds one rule, or by chance nothing, to a draft that has the rules before. */
export type CaseRule = (draft: Draft, draw: Draw) => void;

export const drawSeries = ({ periods }: Draft, draw: Draw, value: () => number): Series =>
  draw.chance(5) ? draw.list(periods, value) : value();

export const drawMwSeries = (draft: Draft, draw: Draw, mostShareOfCapacity: number) =>
  drawSeries(draft, draw, () => draw.whole(0, Math.round(mostShareOfCapacity * draft.capacityMw)));

export const mapSeries = (series: Series, change: (value: number) => number) =>
  Array.isArray(series) ? series.map(change) : change(series);
