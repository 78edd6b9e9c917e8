import { LEVEL_TOLERANCE_MWH, UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { unitFinding, type Finding } from '../../declarations/finding';
import { formatMw, formatMwh } from '../../words';
import { storeDays, type StoreDay, type StoresDay } from './day';

/** A store keeps to its power limits, its level stays in range, and it ends with enough. */
export function* checkStores(day: StoresDay): Iterable<Finding> {
  for (const store of storeDays(day)) {
    for (const period of store.mw.keys()) {
      const [power, level] = [powerBreach(store, period), levelBreach(store, period)];
      if (power) yield unitFinding('store-limit', store.name, period, power);
      if (level) yield unitFinding('store-level', store.name, period, level);
    }
    yield* checkStatedLevel(store);
    yield* checkEnd(store);
  }
}

function powerBreach({ mw, chargeMw, dischargeMw }: StoreDay, period: number): string | undefined {
  const [verb, limitMw] = mw[period] > 0 ? ['discharges', dischargeMw] : ['charges', chargeMw];
  const sizeMw = Math.abs(mw[period]);
  if (sizeMw <= limitMw + UNIT_TOLERANCE_MW) return undefined;
  return `${verb} at ${formatMw(sizeMw)}, but its limit is ${formatMw(limitMw)}`;
}

function levelBreach({ levelMwh, minMwh, capacityMwh }: StoreDay, period: number): string | undefined {
  const level = levelMwh[period];
  if (level < minMwh - LEVEL_TOLERANCE_MWH)
    return `falls to ${formatMwh(level)}, below its minimum level of ${formatMwh(minMwh)}`;
  if (level > capacityMwh + LEVEL_TOLERANCE_MWH)
    return `rises to ${formatMwh(level)}, above its capacity of ${formatMwh(capacityMwh)}`;
  return undefined;
}

/** Only the first is told: one changed output puts every later level out. */
function* checkStatedLevel({ name, levelMwh, statedLevelMwh = levelMwh }: StoreDay): Iterable<Finding> {
  const period = levelMwh.findIndex((level, at) => Math.abs(level - statedLevelMwh[at]) > LEVEL_TOLERANCE_MWH);
  if (period < 0) return;
  const [stated, found] = [statedLevelMwh[period], levelMwh[period]].map((level) => formatMwh(level));
  yield unitFinding('store-level', name, period, `is said to hold ${stated}, but its outputs leave it with ${found}`);
}

function* checkEnd({ name, levelMwh, minMwh, endMwh }: StoreDay): Iterable<Finding> {
  const last = levelMwh.length - 1;
  if (endMwh <= minMwh || levelMwh[last] >= endMwh - LEVEL_TOLERANCE_MWH) return;
  const text = `ends with ${formatMwh(levelMwh[last])}, but must end with at least ${formatMwh(endMwh)}`;
  yield unitFinding('store-end', name, last, text);
}
