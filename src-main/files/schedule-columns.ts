import type { Unit } from '../model/case';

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

export const SCHEDULE_PREFIXES = { unit: 'MW: ', on: 'On: ', mode: 'Mode: ' } as const;

/** Whether a unit may be on at 0 MW, or give power while it is not on, so that its schedule needs an "On" column. */
export function needsOnColumn({ minMw, startCosts = [], runDown = [] }: Unit): boolean {
  return minMw < 0.001 || [...runDown, ...startCosts.flatMap(({ runUp = [] }) => runUp)].some(({ mw }) => mw > 0);
}
