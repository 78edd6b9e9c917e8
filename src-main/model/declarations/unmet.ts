import { SYSTEM_TOLERANCE_MW } from '../basics/tolerances';

/** Something that a day asks for and a plan does not give, with the MW of it in each period. */
export interface Unmet {
  kind: 'demand' | 'surplus' | 'reserve' | 'product';
  /** Of a reserve product. */
  name?: string;
  mw: number[];
}

/** Nothing, where no period misses by more than the checker would excuse. */
export function unmetIfAny(kind: Unmet['kind'], missedMw: number[] = [], name?: string): Unmet[] {
  const mw = missedMw.map((missed) => (missed > SYSTEM_TOLERANCE_MW ? Number(missed.toFixed(6)) : 0));
  return mw.some((missed) => missed > 0) ? [{ kind, ...(name !== undefined && { name }), mw }] : [];
}

/** Money a MW and hour for what is missed. */
export interface ShortfallPrices {
  demand: number;
  surplus: number;
  reserve: number;
}
