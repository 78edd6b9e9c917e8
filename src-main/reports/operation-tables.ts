import { describeOrder, isCharged, listOrders } from '../model/plan/orders';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn } from './schedule-table';
import { moneyTitle, tabulate, type Table } from './table';

export function ordersTable(run: CheckedRun): Table {
  const orders = run.revised?.after.orders ?? listOrders(run.case, run.plan);
  const table = tabulate('Start and stop orders', orders, [
    ['Time', 'text', ({ time }) => time.label],
    ['Period', 'count', ({ time }) => time.period],
    ['Unit', 'text', ({ unit }) => unit],
    ['Order', 'text', describeOrder],
    ['Off for (h)', 'hours', ({ kind, hoursBefore }) => (kind === 'start' ? hoursBefore : undefined)],
    ['On for (h)', 'hours', ({ kind, hoursBefore }) => (kind === 'stop' ? hoursBefore : undefined)],
    [moneyTitle('Cost', run.case.plant.currency), 'money', (order) => (isCharged(order) ? order.cost : null)],
    ['Start fuel (GJ)', 'quantity', ({ fuelGj }) => fuelGj],
  ]);
  const when = orders.every(isCharged) ? 'as its period begins' : 'at its time, which may lie within its period';
  const note = orders.length > 0 ? `An order takes effect ${when}.` : 'No unit starts or stops.';
  return { ...table, note };
}

export function reserveTable({ case: { plant, scenario }, grid, reserve, result }: CheckedRun): Table {
  const price = (title: string) => moneyTitle(title, plant.currency, 'MWh');
  const table = periodTable('Reserve and prices', grid, [
    seriesColumn('Demand (MW)', 'quantity', scenario.demandMw),
    seriesColumn('Reserve needed (MW)', 'quantity', reserve.neededMw),
    seriesColumn('Reserve held (MW)', 'quantity', reserve.heldMw),
    seriesColumn(price('Marginal price'), 'money', result.marginalPrice),
    seriesColumn(price('Purchase price'), 'money', scenario.market?.buy?.price),
    seriesColumn(price('Sale price'), 'money', scenario.market?.sell?.price),
  ]);
  if (!result.marginalPrice) return table;
  const blanks = result.marginalPrice.includes(null) ? ' It is left blank where it is undefined.' : '';
  return { ...table, note: `The marginal price is the cost of one more MWh with the commitment fixed.${blanks}` };
}
