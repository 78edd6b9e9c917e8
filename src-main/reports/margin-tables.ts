import { SCHEDULE_COLUMNS } from '../files/schedule-columns';
import type { Case } from '../model/case';
import { earnersOf, type Margin, type Margins, type RunMargin } from '../model/explain/margins';
import {
  BREAK_EVEN_NOTE,
  describeOpenEnds,
  describeValuation,
  hasReserveRevenue,
} from '../model/explain/margins/words';
import { spanColumns } from './span-columns';
import { moneyTitle, tabulate, withTotal, type ColumnOf, type Table } from './table';

type Earnings = Omit<Margin, 'name'>;

const ENERGY: ColumnOf<Earnings> = ['Energy (MWh)', 'quantity', (row) => row.energyMwh];
const ENERGY_REVENUE: ColumnOf<Earnings> = ['Energy revenue', 'money', (row) => row.energyRevenue];
const RESERVE_REVENUE: ColumnOf<Earnings> = ['Reserve revenue', 'money', (row) => row.reserveRevenue];
const COST: ColumnOf<Earnings> = ['Cost', 'money', (row) => row.cost];
const MARGIN: ColumnOf<Earnings> = ['Margin', 'money', (row) => row.margin];

/** What each earns, and the price at which each run breaks even. */
export function marginTables({ plant, scenario }: Case, margins: Margins): Table[] {
  const { heading, earners } = earnersOf(margins);
  const byEarner = tabulate<Margin>(moneyTitle(`Margin by ${heading.toLowerCase()}`, plant.currency), earners, [
    [heading, 'text', (row) => row.name],
    ENERGY,
    ENERGY_REVENUE,
    ...(hasReserveRevenue(margins) ? [RESERVE_REVENUE] : []),
    COST,
    MARGIN,
  ]);
  const byRun = tabulate(moneyTitle('Break-even by run', plant.currency), margins.runs, [
    ['Unit', 'text', (run) => run.unit],
    ...spanColumns(scenario),
    ['Note', 'text', (run) => describeOpenEnds(run) || undefined],
    ENERGY,
    COST,
    ['Break-even a MWh', 'money', (run) => run.breakEvenPrice],
    ['Earned a MWh', 'money', (run) => run.earnedPrice],
    MARGIN,
  ]);
  return [
    withTotal({ ...byEarner, note: describeValuation(margins, scenario) }),
    ...(margins.runs.length > 0 ? [{ ...byRun, note: BREAK_EVEN_NOTE }] : []),
  ];
}

/** Both tables as one, whose columns are the same for every plant: the CSV. */
export function marginsCsvTable(margins: Margins, warning?: string): Table {
  const rows: (Margin & Partial<RunMargin>)[] = [
    ...earnersOf(margins).earners,
    ...margins.runs.map((run) => ({ ...run, name: run.unit })),
  ];
  return tabulate('Margins', rows, [
    ['Name', 'text', (row) => row.name],
    ['Covers', 'text', (row) => (row.from ? 'run' : 'horizon')],
    ['First period', 'count', (row) => row.from ?? null],
    ['Last period', 'count', (row) => row.to ?? null],
    ENERGY,
    ENERGY_REVENUE,
    RESERVE_REVENUE,
    COST,
    MARGIN,
    ['Break-even a MWh', 'money', (row) => row.breakEvenPrice ?? null],
    ['Earned a MWh', 'money', (row) => row.earnedPrice ?? null],
    [SCHEDULE_COLUMNS.warning, 'text', () => warning],
  ]);
}
