import { SCHEDULE_COLUMNS } from '../files/schedule-columns';
import { holdingsByName } from '../model/features/products/day';
import { reserveHeldByUnit } from '../model/features/reserve/check';
import { availableRanges } from '../model/features/thermal/availability';
import { describeStatus, statusesOf } from '../model/features/thermal/status';
import { unpinnedUnits, type CheckedRun } from './checked-run';
import { startColumns, warningColumn } from './schedule-table';
import { tabulate, type ColumnOf, type Table } from './table';

/** What a plant declares to its grid operator: a row for each unit and period. */
export function declarationTable(run: CheckedRun): Table {
  const { day, grid, unmet } = run;
  const [holdings, reserveMw] = [holdingsByName(day), reserveHeldByUnit(day)];
  const rows = unpinnedUnits(run).flatMap((unitDay, index) => {
    const { name } = unitDay.unit;
    const [statuses, ranges] = [statusesOf(unitDay), availableRanges(unitDay)];
    return grid.map((time, period) => ({
      name,
      time,
      ...statuses[period],
      ...ranges[period],
      mw: statuses[period].state === 'off' ? 0 : unitDay.mw[period],
      reserveMw: reserveMw[index][period],
    }));
  });
  type Row = (typeof rows)[number];
  return tabulate('Declaration', rows, [
    ['Unit', 'text', ({ name }) => name],
    [SCHEDULE_COLUMNS.period, 'count', ({ time }) => time.period],
    ...startColumns<Row>(grid, ({ time }) => time),
    [
      'Status',
      'text',
      ({ state, maxMw }) => (state === 'off' && maxMw === 0 ? 'Unavailable' : describeStatus({ state })),
    ],
    ['Mode', 'text', ({ mode = null }) => mode],
    ['MW', 'quantity', ({ mw }) => mw],
    ['Available minimum MW', 'quantity', ({ minMw }) => minMw],
    ['Available maximum MW', 'quantity', ({ maxMw }) => maxMw],
    [SCHEDULE_COLUMNS.reserveHeld, 'quantity', ({ reserveMw }) => reserveMw],
    ...(day.scenario.reserveProducts ?? []).map((product): ColumnOf<Row> => [
      `Product held MW: ${product.name}`,
      'quantity',
      ({ name, time }) => holdings.get(name)?.find((holding) => holding.product === product)?.mw[time.period - 1] ?? 0,
    ]),
    ...warningColumn<Row>(unmet, ({ time }) => time),
  ]);
}
