/** Keeps a time that is a whole number of periods but for rounding from taking one more. */
const SLACK = 1e-9;

/** The fewest periods that last so long. */
export function wholePeriods(hours: number, periodHours: number): number {
  return Math.max(0, Math.ceil(hours / periodHours - SLACK));
}
