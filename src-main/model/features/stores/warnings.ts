import type { Report } from '../../basics/partly';
import { formatGiven, formatNumber } from '../../words';
import type { StoresCase, StoresPlant } from './schema';

/** Hydrogen, the worst store in use, keeps about 0.6 on the way in and 0.4 on the way out. */
const LEAST_EFFICIENCY = 0.3;
/** Only a flywheel loses more. */
const MOST_LOSS_PER_HOUR = 0.05;

export function doubtStores({ stores = [] }: StoresPlant, report: Report): void {
  for (const [index, store] of stores.entries()) {
    const path = ['plant', 'stores', index];
    const { capacityMwh, minMwh = 0, lossPerHour = 0 } = store;
    if (capacityMwh === minMwh) report(path, 'can move no energy: its capacity is no more than its minimum level');
    for (const key of ['chargeEfficiency', 'dischargeEfficiency'] as const) {
      const efficiency = store[key] ?? 1;
      if (efficiency >= LEAST_EFFICIENCY) continue;
      report([...path, key], `of ${formatGiven(efficiency)} loses ${percent(1 - efficiency)} of the energy`);
    }
    if (lossPerHour > MOST_LOSS_PER_HOUR) {
      const text = `of ${formatGiven(lossPerHour)} loses ${percent(lossPerHour)} of the level every hour`;
      report([...path, 'lossPerHour'], text);
    }
  }
}

const percent = (fraction: number) => `${formatNumber(100 * fraction, 1)}%`;

export function warnOfLevels({ plant, scenario }: StoresCase, report: Report): void {
  const listed = new Set(scenario.storeLevels?.map(({ store }) => store));
  for (const [index, { name }] of (plant.stores ?? []).entries()) {
    if (!listed.has(name)) report(['plant', 'stores', index], 'is given no level, so it starts the day empty');
  }
}
