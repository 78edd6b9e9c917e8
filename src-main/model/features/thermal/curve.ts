import { formatGiven } from '../../words';
import type { Curve } from './schema';

/** A curve's value an hour at an output. A point curve runs straight on beyond its ends. */
export function curveAt(curve: Curve, mw: number): number {
  if (curve.kind === 'quadratic') return (curve.a * mw + curve.b) * mw + curve.c;
  const { points } = curve;
  if (points.length === 1) return points[0].perHour;
  const [from, to] = segmentAt(points, mw);
  return from.perHour + ((to.perHour - from.perHour) * (mw - from.mw)) / (to.mw - from.mw);
}

/** A curve's slope at an output. Within `nearMw` of a corner it is the slope above it, or with `side` -1 below it. */
export function slopeAt(curve: Curve, mw: number, side: 1 | -1, nearMw: number): number {
  if (curve.kind === 'quadratic') return 2 * curve.a * mw + curve.b;
  const { points } = curve;
  if (points.length === 1) return 0;
  const [from, to] = segmentAt(points, mw + side * nearMw);
  return (to.perHour - from.perHour) / (to.mw - from.mw);
}

function segmentAt<Point extends { mw: number }>(points: Point[], mw: number): [from: Point, to: Point] {
  let right = 1;
  while (right < points.length - 1 && points[right].mw < mw) right++;
  return [points[right - 1], points[right]];
}

export function describeCurve(curve: Curve): string {
  if (curve.kind === 'quadratic')
    return `${formatGiven(curve.a)}·P² + ${formatGiven(curve.b)}·P + ${formatGiven(curve.c)}`;
  return curve.points.map(({ mw, perHour }) => `${formatGiven(perHour)} at ${formatGiven(mw)} MW`).join('; ');
}
