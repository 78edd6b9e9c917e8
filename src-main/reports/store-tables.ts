import { periodHours } from '../model/case';
import { sum } from '../model/basics/sum';
import { dischargedMwh, storeDays } from '../model/features/stores/day';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn } from './schedule-table';
import { tabulate, type Section } from './table';

export function storeSection({ day, grid }: CheckedRun): Section {
  const stores = storeDays(day);
  const hours = periodHours(day.scenario);
  const totals = tabulate('Energy by store (MWh)', stores, [
    ['Store', 'text', ({ name }) => name],
    ['Level at the start', 'quantity', ({ startMwh }) => startMwh],
    ['Charged', 'quantity', ({ mw }) => hours * sum(mw.map((output) => Math.max(-output, 0)))],
    ['Discharged', 'quantity', (store) => dischargedMwh(store, hours)],
    ['Level at the end', 'quantity', ({ levelMwh }) => levelMwh.at(-1)],
  ]);
  const byPeriod = periodTable(
    'Stores by period',
    grid,
    stores.flatMap(({ name, mw, levelMwh }) => [
      seriesColumn(`${name}: output (MW)`, 'quantity', mw),
      seriesColumn(`${name}: level (MWh)`, 'quantity', levelMwh),
    ]),
  );
  const note = "A negative output is charging. The level is that at the period's end.";
  return { title: 'Stores', tables: stores.length > 0 ? [totals, { ...byPeriod, note }] : [] };
}
