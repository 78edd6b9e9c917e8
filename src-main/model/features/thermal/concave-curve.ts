import type { Curve } from './schema';
import { curveAt } from './curve';
import { formatNumber } from '../../words';

/** Each piece of a curve that bends downwards is a choice for the solver, so there are no more than this error needs. */
const ERROR_SHARE = 0.001;
const MOST_PIECES = 8;

export interface PointFit {
  curve: Curve & { kind: 'points' };
  /** The most by which the points miss the quadratic, in its own measure and as a share of its value there. */
  errorPerHour: number;
  errorShare: number;
}

/** Points on a quadratic whose a is negative, across a unit's range. Undefined for any other curve. */
export function concaveAsPoints(
  curve: Curve | undefined,
  { minMw, maxMw }: { minMw: number; maxMw: number },
): PointFit | undefined {
  if (curve?.kind !== 'quadratic' || !(curve.a < 0) || !(maxMw >= minMw)) return undefined;
  const tidy = (value: number) => Number(value.toPrecision(12));
  for (let pieces = 1; ; pieces++) {
    const width = (maxMw - minMw) / pieces;
    const between = Array.from({ length: pieces - 1 }, (_, index) => tidy(minMw + (index + 1) * width));
    const outputs = [...new Set([minMw, ...between, maxMw])];
    // A chord misses a parabola most at its middle.
    const errorPerHour = (-curve.a * width ** 2) / 4;
    const least = Math.min(...[minMw + width / 2, maxMw - width / 2].map((mw) => Math.abs(curveAt(curve, mw))));
    const errorShare = errorPerHour && errorPerHour / least;
    if (errorShare > ERROR_SHARE && pieces < MOST_PIECES) continue;
    const points = outputs.map((mw) => ({ mw, perHour: tidy(curveAt(curve, mw)) }));
    return { curve: { kind: 'points', points }, errorPerHour, errorShare };
  }
}

/** As in "a largest error of 0.8 GJ an hour (0.07%)". */
export function describeLargestError({ errorPerHour, errorShare }: PointFit, measure: string): string {
  const amount = [formatNumber(errorPerHour), measure].filter(Boolean).join(' ');
  return `a largest error of ${amount} an hour (${formatNumber(errorShare * 100)}%)`;
}
