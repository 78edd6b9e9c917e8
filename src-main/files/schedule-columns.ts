/**
 * The headers of an exported schedule, which its writer and its reader share. A name always follows a prefix, so it
 * can neither be taken for a formula nor clash with another column. The parts of a plan declare their own.
 */
export const SCHEDULE_COLUMNS = {
  period: 'Period',
  start: 'Start',
  offset: 'UTC offset',
  demand: 'Demand MW',
  reserveNeeded: 'Reserve needed MW',
  reserveHeld: 'Reserve held MW',
  marginalPrice: 'Marginal price',
  warning: 'Warning',
} as const;

export const SCHEDULE_PREFIXES = { unit: 'MW: ', on: 'On: ' } as const;

/** Whether an output of 0 leaves it open if the unit is on, so that its schedule needs an "On" column. */
export function canIdle(unit: { minMw: number }): boolean {
  return unit.minMw < 0.001;
}
