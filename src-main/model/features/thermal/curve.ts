import { formatGiven } from '../../words';
import type { Curve } from './schema';

/** A curve's value an hour at an output. A point curve runs straight on beyond its ends. */
export function curveAt(curve: Curve, mw: number): number {
  if (curve.kind === 'quadratic') return (curve.a * mw + curve.b) * mw + curve.c;
  const { points } = curve;
  if (points.length === 1) return points[0].perHour;
  const end = endOfSegmentAt(points, mw);
  const from = points[end - 1];
  const to = points[end];
  return from.perHour + ((to.perHour - from.perHour) * (mw - from.mw)) / (to.mw - from.mw);
}

/** A curve's slope at an output. Within `nearMw` of a corner it is the slope above it, or with `side` -1 below it. */
export function slopeAt(curve: Curve, mw: number, side: 1 | -1, nearMw: number): number {
  if (curve.kind === 'quadratic') return 2 * curve.a * mw + curve.b;
  const { points } = curve;
  if (points.length === 1) return 0;
  const end = endOfSegmentAt(points, mw + side * nearMw);
  return (points[end].perHour - points[end - 1].perHour) / (points[end].mw - points[end - 1].mw);
}

function endOfSegmentAt(points: { mw: number }[], mw: number): number {
  let end = 1;
  while (end < points.length - 1 && points[end].mw < mw) end++;
  return end;
}

export function describeCurve(curve: Curve): string {
  if (curve.kind === 'quadratic')
    return `${formatGiven(curve.a)}·P² + ${formatGiven(curve.b)}·P + ${formatGiven(curve.c)}`;
  return curve.points.map(({ mw, perHour }) => `${formatGiven(perHour)} at ${formatGiven(mw)} MW`).join('; ');
}
