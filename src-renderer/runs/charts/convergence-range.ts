import type { Progress } from '../../../src-main/model/result';

/** The axis reaches this share of the cost, or so many times the last gap, from where the two lines end. */
const SHARE_SHOWN = 0.03;
const GAPS_SHOWN = 2;

/** Limits that cut off the wild first values, which would flatten all that follows into one line. */
export function convergenceRange(progress: Progress[]): { min?: number; max?: number } {
  const { cost, lowerBound } = progress.at(-1) ?? {};
  if (cost === undefined || lowerBound === undefined) return {};
  const reach = Math.max(Math.abs(cost) * SHARE_SHOWN, (cost - lowerBound) * GAPS_SHOWN, 1);
  const [min, max] = [lowerBound - reach, cost + reach];
  return {
    ...(progress.some((point) => (point.lowerBound ?? min) < min) && { min }),
    ...(progress.some((point) => (point.cost ?? max) > max) && { max }),
  };
}
