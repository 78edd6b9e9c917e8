import { valueAt } from '../basics/partly';
import type { CasePath } from '../case';
import { concaveAsPoints, describeLargestError } from '../features/thermal/concave-curve';
import { formatNumber, listOf } from '../words';

/** What to add to the fault at a path, if that is the negative a of a quadratic. */
export function adviceOnConcave(root: unknown, path: CasePath): string {
  const numberAt = (stepsUp: number, key: string) => {
    const value = valueAt(root, [...path.slice(0, -stepsUp), key]);
    return typeof value === 'number' ? value : NaN;
  };
  const [a, b, c] = ['a', 'b', 'c'].map((key) => numberAt(1, key));
  if (path.at(-1) !== 'a' || !(a < 0)) return '';
  const advice = '. For a curve that bends downwards, points will do';
  const fit = concaveAsPoints(
    { kind: 'quadratic', a, b, c },
    { minMw: numberAt(2, 'minMw'), maxMw: numberAt(2, 'maxMw') },
  );
  if (!fit || !Number.isFinite(fit.errorShare)) return advice;
  const outputs = listOf(
    fit.curve.points.map(({ mw }) => formatNumber(mw, 1)),
    Infinity,
  );
  return `${advice}, with ${describeLargestError(fit, path.at(-2) === 'heat' ? 'GJ' : '')} if they are at ${outputs} MW`;
}
