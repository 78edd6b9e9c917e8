import type { Span } from '../../basics/spans';
import { storeDays, type StoresDay } from './day';
import type { StoreLevel, StoresCase, StoresScenario } from './schema';

/** Far finer than the tolerance on a level, and coarse enough to drop a solver's noise. */
const LEVEL_DECIMALS = 7;

/**
 * Where a plan leaves its stores after so many periods, as the `storeLevels` of what follows. The level to end with
 * stays what it was, so that a day that happens to end full does not bind every later one to do so.
 */
export function storeLevelsAfter(day: StoresDay, periodsDone: number): StoreLevel[] {
  const stated = new Set(day.scenario.storeLevels?.flatMap(({ store, endMwh }) => (endMwh === undefined ? [] : store)));
  return storeDays(day).map((store) => {
    const { name, minMwh, capacityMwh, endMwh } = store;
    const level = periodsDone === 0 ? store.startMwh : Number(store.levelMwh[periodsDone - 1].toFixed(LEVEL_DECIMALS));
    const startMwh = Math.min(Math.max(level, minMwh), capacityMwh);
    return { store: name, startMwh, ...((stated.has(name) || endMwh !== startMwh) && { endMwh }) };
  });
}

/** The end level binds only at the whole horizon's end. A later part keeps it, whatever level it is then given. */
export function sliceLevels({ storeLevels = [] }: StoresScenario, { from, to }: Span, wholePeriods: number): void {
  for (const level of storeLevels) {
    if (to < wholePeriods) level.endMwh = 0;
    else if (from > 1) level.endMwh ??= level.startMwh;
  }
}

/** From the first's levels at its start to the last's at its end. */
export function joinLevels({ plant, scenario: first }: StoresCase, last: StoresScenario): Partial<StoresScenario> {
  const storeLevels = last.storeLevels?.map((level) => {
    const minMwh = plant.stores?.find(({ name }) => name === level.store)?.minMwh ?? 0;
    const own = first.storeLevels?.find(({ store }) => store === level.store);
    const [startMwh, endMwh] = [own?.startMwh ?? minMwh, level.endMwh ?? level.startMwh];
    // Where the day left its end unsaid, so does the join, or a comparison would show a change.
    return { ...level, startMwh, endMwh: own?.endMwh === undefined && endMwh === startMwh ? undefined : endMwh };
  });
  return { storeLevels };
}
