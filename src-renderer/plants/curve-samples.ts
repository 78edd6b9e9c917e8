import type { Curve } from '../../src-main/model/case';
import { curveAt } from '../../src-main/model/features/thermal/curve';
import type { Draft, FuelDraft } from '../../src-main/model/case/draft';
import type { SettingDraft } from './settings';

const STEPS = 24;
const isNumber = (value: unknown) => typeof value === 'number';

/** A curve that has all its numbers, with its outputs in order. */
export function isComplete(curve: Draft<Curve> | undefined): curve is Curve {
  if (!curve) return false;
  if (curve.kind === 'quadratic') return [curve.a, curve.b, curve.c].every(isNumber);
  const inOrder = curve.points.every(({ mw }, index) => index === 0 || Number(mw) > Number(curve.points[index - 1].mw));
  return (
    curve.points.length > 0 && inOrder && curve.points.every(({ mw, perHour }) => isNumber(mw) && isNumber(perHour))
  );
}

export interface Sample {
  x: number;
  y: number;
}

/** A weighted sum of curves over a unit's range, and its slope, which jumps at each point of a point curve. */
export function sampleCurves(terms: { curve: Curve; weight: number }[], { minMw, maxMw }: SettingDraft) {
  if (terms.length === 0 || !isNumber(minMw) || !isNumber(maxMw) || maxMw < minMw) return undefined;
  const valueAt = (mw: number) => terms.reduce((sum, { curve, weight }) => sum + weight * curveAt(curve, mw), 0);
  const bend = terms.reduce((sum, { curve, weight }) => sum + (curve.kind === 'quadratic' ? weight * curve.a : 0), 0);
  const corners = terms.flatMap(({ curve }) => (curve.kind === 'points' ? curve.points.map(({ mw }) => mw) : []));
  const evenly = Array.from({ length: STEPS + 1 }, (_, step) => minMw + ((maxMw - minMw) * step) / STEPS);
  const outputs = [...evenly, ...corners.filter((mw) => mw > minMw && mw < maxMw)]
    .sort((one, other) => one - other)
    .filter((mw, index, sorted) => index === 0 || mw - sorted[index - 1] > 1e-6);

  // Without the dust of the last digits, which a chart of a constant would blow up to its full height.
  const rounded = (value: number) => Number(value.toPrecision(9));
  const total = outputs.map((mw): Sample => ({ x: mw, y: valueAt(mw) }));
  const incremental = total.slice(1).flatMap((to, index): Sample[] => {
    const from = total[index];
    const width = to.x - from.x;
    const chord = (to.y - from.y) / width;
    return [
      { x: from.x, y: rounded(chord - bend * width) },
      { x: to.x, y: rounded(chord + bend * width) },
    ];
  });
  const average = total.filter(({ x }) => x > 0).map(({ x, y }): Sample => ({ x, y: rounded(y / x) }));
  return { total, average, incremental };
}

/** The cost with fuel at the plant's price, before CO2. Undefined until each curve that it has is whole and priced. */
export function sampleCost(setting: SettingDraft, fuels: FuelDraft[] = []) {
  const { cost, heat } = setting;
  const price = fuels.find(({ name }) => name === setting.fuel)?.pricePerGj;
  const terms = [
    ...(isComplete(cost) ? [{ curve: cost, weight: 1 }] : []),
    ...(isComplete(heat) && isNumber(price) ? [{ curve: heat, weight: price }] : []),
  ];
  return terms.length === [cost, heat].filter(Boolean).length ? sampleCurves(terms, setting) : undefined;
}

/** @param gjPerMwh The size of the measure that its rates are to be in. */
export function sampleHeat(setting: SettingDraft, gjPerMwh: number) {
  return isComplete(setting.heat) ? sampleCurves([{ curve: setting.heat, weight: 1 / gjPerMwh }], setting) : undefined;
}

/** The least that an axis must span, so that a level line lies across its middle and a hair's difference looks like one. */
export function leastRange(samples: Sample[]): { suggestedMin: number; suggestedMax: number } {
  const values = samples.map(({ y }) => y);
  const middle = (Math.min(...values) + Math.max(...values)) / 2;
  const margin = Math.abs(middle) * 0.05 || 1;
  return { suggestedMin: middle - margin, suggestedMax: middle + margin };
}

/** A curve as points, with the same values at the unit's limits and at two outputs between. */
export function asPoints(curve: Draft<Curve> | undefined, { minMw, maxMw }: SettingDraft): Draft<Curve> {
  if (!isComplete(curve) || !isNumber(minMw) || !isNumber(maxMw)) {
    return { kind: 'points', points: [minMw, maxMw].map((mw) => ({ mw, perHour: null })) };
  }
  const between = [1, 2].map((third) => Math.round(minMw + ((maxMw - minMw) * third) / 3));
  const outputs = new Set([minMw, ...between.filter((mw) => mw > minMw && mw < maxMw), maxMw]);
  return {
    kind: 'points',
    points: [...outputs].map((mw) => ({ mw, perHour: Number(curveAt(curve, mw).toPrecision(13)) })),
  };
}
