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
  revision: 'Revision',
  warning: 'Warning',
} as const;

export const SCHEDULE_PREFIXES = { unit: 'MW: ', on: 'On: ', mode: 'Mode: ' } as const;

/** Those of columns that are worked out from the plan, which no reader needs. */
export const DERIVED_PREFIXES = { productPrice: 'Product price: ', fuelBurnt: 'Fuel burnt ' } as const;

/** The sheet of an exported workbook that holds the schedule. */
export const SCHEDULE_SHEET = 'Schedule';

/** What an "On" column may hold. */
export const STATES = new Map<string, 0 | 1>(Object.entries({ 1: 1, 0: 0, true: 1, false: 0, on: 1, off: 0 } as const));

/** Whether a unit may be on at 0 MW, or give power while it is not on, so that its schedule needs an "On" column. */
export function needsOnColumn({ minMw, startCosts = [], runDown = [] }: Unit): boolean {
  return minMw < 0.001 || [...runDown, ...startCosts.flatMap(({ runUp = [] }) => runUp)].some(({ mw }) => mw > 0);
}
