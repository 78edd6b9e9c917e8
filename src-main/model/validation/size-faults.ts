import type { CasePath, Fault } from '../case';
import { LIMITS } from '../basics/limits';
import { countOf, formatNumber } from '../words';
import { isContainer, valueAt } from '../basics/partly';
import { faultAt } from './places';

/** Any other list is a series. */
const LONGEST_LISTS = new Map<string | number | undefined, number>([
  ['units', LIMITS.units],
  ['initial', LIMITS.units],
  ['startCaps', LIMITS.units],
  ['fuels', LIMITS.fuels],
  ['fuelPrices', LIMITS.fuels],
  ['fuelCaps', LIMITS.fuels],
  ['renewables', LIMITS.renewables],
  ['windows', LIMITS.windows],
  ['points', LIMITS.curvePoints],
  ['startCosts', LIMITS.startTiers],
]);

/** The depth of a curve's points, below which a case has no list. */
const DEEPEST_LIST = 5;

/** Refuses an oversized case from the lengths of its lists alone, before any value is judged. */
export function sizeFault(root: unknown): Fault | undefined {
  const lengthAt = (...path: CasePath) => {
    const list = valueAt(root, path);
    return Array.isArray(list) ? list.length : 0;
  };
  const tooLong = firstLongList(root, root, []);
  const rows = lengthAt('plant', 'units') + lengthAt('scenario', 'renewables');
  const periods = lengthAt('scenario', 'demandMw');
  if (tooLong || rows * periods <= LIMITS.unitPeriods) return tooLong;
  const size = `${countOf(periods, 'period')}, which for ${formatNumber(rows)} units and renewables`;
  const text = `has ${size} passes the limit of ${formatNumber(LIMITS.unitPeriods)} unit-periods; plan a shorter horizon`;
  return faultAt(root, ['scenario', 'demandMw'], text);
}

function firstLongList(root: unknown, value: unknown, path: CasePath): Fault | undefined {
  if (!isContainer(value)) return undefined;
  const most = LONGEST_LISTS.get(path.at(-1)) ?? LIMITS.periods;
  if (Array.isArray(value) && value.length > most) {
    return faultAt(root, path, `has ${formatNumber(value.length)} entries, but the limit is ${formatNumber(most)}`);
  }
  if (path.length === DEEPEST_LIST) return undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const fault = isContainer(value[key]) ? firstLongList(root, value[key], [...path, key]) : undefined;
    if (fault) return fault;
  }
  return undefined;
}
