import type { RowTable } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import type { Holding } from '../products/holdings';

/**
 * A store with every rate and cost per period. A schedule's `mw` is its net output. Its `extra` holds a series for each
 * holding, and then the overlap: what a relaxed schedule charges and discharges at once.
 */
export interface SolverStore {
  name: string;
  rows: RowTable;
  periods: number;
  chargeMw: number;
  dischargeMw: number;
  minMwh: number;
  capacityMwh: number;
  startMwh: number;
  endMwh: number;
  /** Of the level, after one period. */
  keptShare: number;
  /** MWh that a MW for one period adds to the level, and draws from it. */
  storedPerMw: number;
  drawnPerMw: number;
  costPerMw: number;
  /** Each with the energy, or the room for it, that must stand behind a MW. */
  holdings: (Holding & { upMwhPerMw: number; downMwhPerMw: number })[];
}

/** A store's regions, as bits of `Allowed`. Its state in a period is the sides that are open to it. */
export const CHARGING = 2;
export const DISCHARGING = 4;
export const EITHER = CHARGING | DISCHARGING;

/** Far inside the checker's tolerances, and above what an interior method leaves. */
export const NO_FLOW_MW = 1e-6;

export function overlapOf({ holdings, periods }: SolverStore, { extra }: Schedule): Float64Array | undefined {
  return extra?.subarray(holdings.length * periods);
}

/** At the end of each period, for net outputs. */
export function levelsOf(store: SolverStore, mw: Float64Array): Float64Array {
  let levelMwh = store.startMwh;
  return mw.map(
    (net) => (levelMwh = levelMwh * store.keptShare - net * (net > 0 ? store.drawnPerMw : store.storedPerMw)),
  );
}

/** Whether the level can stay within its limits, and end high enough, with only these sides open. */
export function canKeepLevel(store: SolverStore, sides: ArrayLike<number>): boolean {
  let [lowMwh, highMwh] = [store.startMwh, store.startMwh];
  for (let t = 0; t < store.periods; t++) {
    const drawnMwh = sides[t] & DISCHARGING ? store.dischargeMw * store.drawnPerMw : 0;
    const storedMwh = sides[t] & CHARGING ? store.chargeMw * store.storedPerMw : 0;
    lowMwh = Math.max(t + 1 < store.periods ? store.minMwh : store.endMwh, lowMwh * store.keptShare - drawnMwh);
    highMwh = Math.min(store.capacityMwh, highMwh * store.keptShare + storedMwh);
    if (!(sides[t] & EITHER) || lowMwh > highMwh + 1e-7) return false;
  }
  return true;
}

/** Drops the overlap if the energy that it wasted fits in the store. False if some is left. */
export function dropOverlap(store: SolverStore, schedule: Schedule): boolean {
  const { holdings, periods, capacityMwh } = store;
  const roomKeptMwh = (t: number) =>
    holdings.reduce((sum, { downMwhPerMw }, k) => sum + downMwhPerMw * (schedule.extra?.[k * periods + t] ?? 0), 0);
  const fits = levelsOf(store, schedule.mw).every((levelMwh, t) => levelMwh + roomKeptMwh(t) <= capacityMwh + 1e-5);
  if (fits) overlapOf(store, schedule)?.fill(0);
  return fits;
}
