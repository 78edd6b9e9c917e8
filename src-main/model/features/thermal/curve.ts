import { formatGiven } from '../../words';
import type { Curve } from './schema';

/** A curve's value an hour at an output. A point curve runs straight on beyond its ends. */
export function curveAt(curve: Curve, mw: number): number {
  if (curve.kind === 'quadratic') return (curve.a * mw + curve.b) * mw + curve.c;
  const { points } = curve;
  if (points.length === 1) return points[0].perHour;
  let right = 1;
  while (right < points.length - 1 && points[right].mw < mw) right++;
  const from = points[right - 1];
  const to = points[right];
  return from.perHour + ((to.perHour - from.perHour) * (mw - from.mw)) / (to.mw - from.mw);
}

export function describeCurve(curve: Curve): string {
  if (curve.kind === 'quadratic')
    return `${formatGiven(curve.a)}·P² + ${formatGiven(curve.b)}·P + ${formatGiven(curve.c)}`;
  return curve.points.map(({ mw, perHour }) => `${formatGiven(perHour)} at ${formatGiven(mw)} MW`).join('; ');
}
