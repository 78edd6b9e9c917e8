/** What one resource does. */
export interface Schedule {
  /** Its commitment: in each period 0 while off, else which of its ways of running. Empty for a divisible resource. */
  state: Uint8Array;
  /** Its output in each period; for a divisible resource, what is taken of each stack. */
  mw: Float64Array;
  /** Whatever else it decides, such as the reserve that it holds. Only the resource reads it. Absent: nothing. */
  extra?: Float64Array;
}

/** A schedule with its cost and with what it gives to each row. */
export interface Column extends Schedule {
  cost: number;
  supply: Float64Array;
}

/**
 * What a resource may do in each period, as bits: the lowest for off, and the others for the convex regions in which it
 * can run. Zero is a contradiction.
 */
export type Allowed = Int32Array;

export const MAY_BE_OFF = 1;
/** With the bit for off, as many as V8 keeps in a small integer on every platform. */
export const REGION_BITS = 29;
export const FREE = 2 ** (REGION_BITS + 1) - 1;
export const MAY_BE_ON = FREE ^ MAY_BE_OFF;

/** The phase of a period in which a resource gives nothing at all. */
export const IDLE = -1;

export function mayStayOff(allowed: Allowed): boolean {
  for (let t = 0; t < allowed.length; t++) if (!(allowed[t] & MAY_BE_OFF)) return false;
  return true;
}

/** What `allowed` leaves a resource that must be on just where `state` is. */
export function keepingOnAndOff(allowed: Allowed, state: ArrayLike<number>): Allowed {
  return allowed.map((may, t) => may & (state[t] ? MAY_BE_ON : MAY_BE_OFF));
}

/** Of the commitment and the outputs, which are all that a dispatch needs. */
export function copyOf({ state, mw }: Schedule): Schedule {
  return { state: state.slice(), mw: mw.slice() };
}

export function pricedCost({ cost, supply }: Pick<Column, 'cost' | 'supply'>, prices: Float64Array): number {
  let value = cost;
  for (let row = 0; row < supply.length; row++) value -= prices[row] * supply[row];
  return value;
}
