import type { Curve } from '../../model/case';

/** `square`·P² plus straight lines between the points (`mw`, `value`). */
export interface UnitCurve {
  square: number;
  mw: number[];
  value: number[];
}

/** A bend this small, as a share of the curve's value, is rounding in the data. */
const NEGLIGIBLE_BEND = 1e-9;

export function slopeOf(curve: UnitCurve, segment: number): number {
  const widthMw = curve.mw[segment + 1] - curve.mw[segment];
  return widthMw > 0 ? (curve.value[segment + 1] - curve.value[segment]) / widthMw : 0;
}

export function segmentAt(curve: UnitCurve, mw: number): number {
  let segment = 0;
  while (segment < curve.mw.length - 2 && curve.mw[segment + 1] <= mw) segment++;
  return segment;
}

export function straightPartAt(curve: UnitCurve, mw: number): number {
  const segment = segmentAt(curve, mw);
  return curve.value[segment] + slopeOf(curve, segment) * (mw - curve.mw[segment]);
}

export function valueAt(curve: UnitCurve, mw: number): number {
  return straightPartAt(curve, mw) + curve.square * mw * mw;
}

/** The ends of the range and every typed point between them. */
export function breakpointsOf(curves: (Curve | undefined)[], minMw: number, maxMw: number): number[] {
  const typed = curves.flatMap((curve) => (curve?.kind === 'points' ? curve.points.map((point) => point.mw) : []));
  const inner = [...new Set(typed)].filter((mw) => mw > minMw + 1e-9 && mw < maxMw - 1e-9);
  return [minMw, ...inner.sort((a, b) => a - b), maxMw];
}

export function onBreakpoints(curve: Curve | undefined, mw: number[]): UnitCurve {
  if (!curve) return { square: 0, mw, value: mw.map(() => 0) };
  if (curve.kind === 'quadratic') return { square: curve.a, mw, value: mw.map((x) => curve.b * x + curve.c) };
  const typed = { square: 0, mw: curve.points.map((p) => p.mw), value: curve.points.map((p) => p.perHour) };
  return { square: 0, mw, value: mw.map((x) => straightPartAt(typed, x)) };
}

/** For two curves on the same breakpoints. */
export function weightedSum(first: UnitCurve, firstWeight: number, second: UnitCurve, secondWeight: number): UnitCurve {
  return {
    // A valid case has no concave sum, but squares that cancel can round to just below zero.
    square: Math.max(0, first.square * firstWeight + second.square * secondWeight),
    mw: first.mw,
    value: first.value.map((value, k) => value * firstWeight + second.value[k] * secondWeight),
  };
}

function heightAboveChord(curve: UnitCurve, left: number, middle: number, right: number): number {
  const { mw, value } = curve;
  const share = (mw[middle] - mw[left]) / (mw[right] - mw[left]);
  return value[middle] - value[left] - share * (value[right] - value[left]);
}

/** The breakpoints at which any of these curves, which share them, is not convex. */
export function bendsOf(curves: UnitCurve[]): number[] {
  const isBend = (k: number) =>
    curves.some((curve) => heightAboveChord(curve, k - 1, k, k + 1) > NEGLIGIBLE_BEND * Math.abs(curve.value[k]));
  return curves[0].mw.filter((_, k, all) => k > 0 && k < all.length - 1 && isBend(k));
}

/** The curve with its straight part lowered to that part's convex hull. */
export function convexHullOf(curve: UnitCurve): UnitCurve {
  const kept: number[] = [];
  for (let k = 0; k < curve.mw.length; k++) {
    while (kept.length > 1 && heightAboveChord(curve, kept[kept.length - 2], kept[kept.length - 1], k) >= 0) kept.pop();
    kept.push(k);
  }
  return { square: curve.square, mw: kept.map((k) => curve.mw[k]), value: kept.map((k) => curve.value[k]) };
}
