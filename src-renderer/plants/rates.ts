import type { DraftNumber } from '../../src-main/model/case/draft';
import type { Preferences } from '../api';

export type HeatRateUnit = Preferences['heatRateUnit'];

/** The ways to state a point of a curve: its value an hour, that a MWh, or the slope from the point before. */
export type Measure = 'total' | 'average' | 'incremental';

export interface DraftPoint {
  mw: DraftNumber;
  perHour: DraftNumber;
}

const known = (value: DraftNumber) => (typeof value === 'number' ? value : NaN);

/** Where a point's rate is measured from. The first point has no slope, so it goes by its average. */
function origin(points: DraftPoint[], index: number, measure: Measure): { mw: number; perHour: number } {
  if (measure !== 'incremental' || index === 0) return { mw: 0, perHour: 0 };
  return { mw: known(points[index - 1].mw), perHour: known(points[index - 1].perHour) };
}

/** A point's average or incremental rate a MWh; NaN while a value that it needs is missing. */
export function rateAt(points: DraftPoint[], index: number, measure: Measure): number {
  const from = origin(points, index, measure);
  const rate = (known(points[index].perHour) - from.perHour) / (known(points[index].mw) - from.mw);
  return Number.isFinite(rate) ? rate : NaN;
}

function valueFor(points: DraftPoint[], index: number, measure: Measure, rate: number): number {
  const from = origin(points, index, measure);
  const width = known(points[index].mw) - from.mw;
  return width === 0 ? NaN : Number((from.perHour + rate * width).toPrecision(13));
}

/** Makes a change, then moves the points from `first` on so that each keeps the rate it had. */
function keepingRates(points: DraftPoint[], first: number, measure: Measure, change: () => void): void {
  const rates = points.map((_, index) => rateAt(points, index, measure));
  change();
  if (measure === 'total') return;
  for (let index = first; index < points.length; index++) {
    const value = valueFor(points, index, measure, rates[index]);
    if (!Number.isNaN(value)) points[index].perHour = value;
  }
}

export function setOutput(points: DraftPoint[], index: number, measure: Measure, mw: DraftNumber): void {
  keepingRates(points, index, measure, () => (points[index].mw = mw));
}

/** False where the rate cannot be used yet, since the point's output or the point before is missing. */
export function setRate(points: DraftPoint[], index: number, measure: Measure, rate: DraftNumber): boolean {
  const value = typeof rate === 'number' ? valueFor(points, index, measure, rate) : rate;
  if (Number.isNaN(value)) return false;
  const change = () => (points[index].perHour = value);
  if (measure === 'incremental') keepingRates(points, index + 1, measure, change);
  else change();
  return true;
}
