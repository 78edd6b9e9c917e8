import { allowanceRows, describeCover, describeGasDays } from '../charts/fuel-rows';
import { SCHEDULE_COLUMNS } from '../files/schedule-columns';
import { periodHours } from '../model/case';
import { fuelsOfDay } from '../model/features/fuel/prices';
import { amountInGj, pricePerMeasure } from '../model/features/fuel/measures';
import { seriesAt } from '../model/basics/series';
import type { Span } from '../model/basics/spans';
import { listFuelUse, type FuelUse } from '../model/plan/fuel-use';
import { markOf } from '../model/result/unmet-words';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn, startColumns } from './schedule-table';
import { moneyTitle, tabulate, type ColumnOf, type Section, type Table } from './table';

const TITLE = 'Fuel burn';

/** For each fuel, in its own measure: its days of delivery, its caps and contracts, and its periods. */
export function fuelBurnSection(run: CheckedRun): Section {
  return { title: TITLE, tables: listFuelUse(run.case, run.plan, run.day).flatMap((use) => tablesOfFuel(use, run)) };
}

function tablesOfFuel(use: FuelUse, { case: { plant, scenario }, grid }: CheckedRun): Table[] {
  const { fuel, measure } = use;
  const spanColumns: ColumnOf<Span>[] = [
    ['Begins', 'text', ({ from }) => grid[from - 1].label],
    ['First period', 'count', ({ from }) => from],
    ['Last period', 'count', ({ to }) => to],
  ];
  const days = tabulate(`${fuel} by day of delivery`, use.byGasDay, [
    ['Day', 'text', ({ day }) => day],
    ['Covers', 'text', describeCover],
    ...spanColumns,
    [`Burnt (${measure})`, 'quantity', ({ amount }) => amount],
    ['Burnt (GJ)', 'quantity', ({ gj }) => (measure === 'GJ' ? undefined : gj)],
  ]);
  const allowances = tabulate(`Caps and contracts of ${fuel}`, allowanceRows(use), [
    ['Terms', 'text', ({ kind }) => kind],
    ...spanColumns,
    [`Amount (${measure})`, 'quantity', ({ amount }) => amount],
    [`Burnt (${measure})`, 'quantity', ({ used }) => used],
    [`Left (${measure})`, 'quantity', ({ left }) => left],
    [moneyTitle('Paid for what is left', plant.currency), 'money', ({ cost }) => cost],
  ]);
  const priced = fuelsOfDay(plant, scenario).get(fuel);
  const prices = priced && grid.map((_, period) => pricePerMeasure(priced, seriesAt(priced.pricePerGj, period)));
  const periods = periodTable(`${fuel} by period (${measure})`, grid, [
    ...use.byUnit
      .filter(({ amount }) => amount > 0)
      .map(({ name, byPeriod }) => seriesColumn(name, 'quantity', byPeriod)),
    seriesColumn('All units', 'quantity', use.byPeriod),
    seriesColumn(moneyTitle('Price', plant.currency, measure), 'price', prices),
  ]);
  return [
    { ...days, note: describeGasDays(use) },
    ...(allowances.rows.length > 0 ? [allowances] : []),
    ...(use.amount > 0 ? [periods] : []),
  ];
}

interface BurnRow extends Span {
  kind: string;
  use: FuelUse;
  day?: string;
  hours?: number;
  burnt: number;
  amount?: number;
  left?: number;
}

/** All of that in one table, for a CSV.  */
export function fuelBurnTable({ case: planned, plan, day: planDay, grid, unmet }: CheckedRun): Table {
  const fuels = fuelsOfDay(planned.plant, planned.scenario);
  const rows = listFuelUse(planned, plan, planDay).flatMap((use): BurnRow[] => [
    ...use.byGasDay.map(({ amount, ...span }) => ({ ...span, use, kind: 'Day', burnt: amount })),
    ...allowanceRows(use).map(({ used, ...allowance }) => ({ ...allowance, use, burnt: used })),
    ...use.byPeriod.map((burnt, period) => {
      const day = use.byGasDay.find(({ to }) => to > period)?.day;
      return { use, kind: 'Period', day, from: period + 1, to: period + 1, burnt };
    }),
  ]);
  return tabulate(TITLE, rows, [
    ['Fuel', 'text', ({ use }) => use.fuel],
    ['Row', 'text', ({ kind }) => kind],
    ['Day of delivery', 'text', ({ day = null }) => day],
    ['First period', 'count', ({ from }) => from],
    ['Last period', 'count', ({ to }) => to],
    ...startColumns<BurnRow>(grid, ({ from }) => grid[from - 1]),
    ['Hours', 'hours', ({ from, to, hours }) => hours ?? (to - from + 1) * periodHours(planned.scenario)],
    ['Measure', 'text', ({ use }) => use.measure],
    ['Burnt', 'quantity', ({ burnt }) => burnt],
    ['Burnt GJ', 'quantity', ({ use, burnt }) => amountInGj(fuels.get(use.fuel) ?? {}, burnt)],
    ['Amount', 'quantity', ({ amount = null }) => amount],
    ['Left', 'quantity', ({ left = null }) => left],
    [SCHEDULE_COLUMNS.warning, 'text', () => unmet && markOf(unmet)],
  ]);
}
