import type { Case } from '../model/case';
import type { UnitWhy } from '../model/explain/why';
import { labelReason, reasonRows, REASONS_NOTE, REASONS_TITLE } from '../model/explain/why/words';
import type { Result } from '../model/result';
import { timeGrid } from '../model/time';
import { seriesColumn } from './schedule-table';
import { spanColumns } from './span-columns';
import { moneyTitle, tabulate, type Table } from './table';

type Prices = Result['marginalPrice'];

/** None for a plan in which no rule of the whole plant holds a unit. */
export function reasonTables({ scenario }: Case, whyInMoney: UnitWhy[], marginalPrice: Prices): Table[] {
  const rows = reasonRows(whyInMoney, marginalPrice);
  const table = tabulate(REASONS_TITLE, rows, [
    ['Unit', 'text', (row) => row.unit],
    ...spanColumns(scenario),
    ['Why', 'text', labelReason],
    ['Incremental cost', 'money', (row) => row.cost],
    ['Marginal price', 'money', (row) => row.price],
  ]);
  return rows.length > 0 ? [{ ...table, note: REASONS_NOTE }] : [];
}

/** One row a period, and a column for each unit that runs. */
export function incrementalCostTable({ plant, scenario }: Case, whyInMoney: UnitWhy[], marginalPrice: Prices): Table {
  const table = tabulate(moneyTitle('Incremental cost', plant.currency, 'MWh'), timeGrid(scenario), [
    ['Time', 'text', ({ label }) => label],
    seriesColumn('Marginal price', 'money', marginalPrice),
    ...whyInMoney
      .filter(({ incrementalCost }) => incrementalCost.some((cost) => cost !== null))
      .map(({ name, incrementalCost }) => seriesColumn(name, 'money', incrementalCost)),
  ]);
  return {
    ...table,
    note: "What each unit's next MWh costs, or at the top of its curve its last. Blank while it is off.",
  };
}
