import type { CasePath, Fault } from '../case';
import { LIMITS } from '../limits';
import { countOf, formatNumber } from '../words';
import { valueAt } from './partly';
import { faultAt } from './places';

const LONGEST_LISTS: [CasePath, number][] = [
  [['plant', 'units'], LIMITS.units],
  [['plant', 'fuels'], LIMITS.fuels],
  [['scenario', 'demandMw'], LIMITS.periods],
  [['scenario', 'renewables'], LIMITS.renewables],
  [['scenario', 'windows'], LIMITS.windows],
  [['scenario', 'initial'], LIMITS.units],
  [['scenario', 'startCaps'], LIMITS.units],
  [['scenario', 'fuelPrices'], LIMITS.fuels],
  [['scenario', 'fuelCaps'], LIMITS.fuels],
];

/** Refuses an oversized case from the lengths of its lists alone, before any entry is looked at. */
export function sizeFaults(root: unknown): Fault[] {
  const lengthAt = (...path: CasePath) => {
    const list = valueAt(root, path);
    return Array.isArray(list) ? list.length : 0;
  };
  const faults = LONGEST_LISTS.filter(([path, most]) => lengthAt(...path) > most).map(([path, most]) =>
    faultAt(root, path, `has ${formatNumber(lengthAt(...path))} entries, but the limit is ${formatNumber(most)}`),
  );
  const rows = lengthAt('plant', 'units') + lengthAt('scenario', 'renewables');
  const periods = lengthAt('scenario', 'demandMw');
  if (faults.length > 0 || rows * periods <= LIMITS.unitPeriods) return faults;
  const size = `${countOf(periods, 'period')}, which for ${formatNumber(rows)} units and renewables`;
  const text = `has ${size} passes the limit of ${formatNumber(LIMITS.unitPeriods)} unit-periods; plan a shorter horizon`;
  return [faultAt(root, ['scenario', 'demandMw'], text)];
}
