import { SCHEDULE_COLUMNS } from '../files/schedule-columns';
import { UNIT_TOLERANCE_MW } from '../model/basics/tolerances';
import { holdingsByName } from '../model/features/products/day';
import { reserveHeldByUnit } from '../model/features/reserve/check';
import { availableRanges } from '../model/features/thermal/availability';
import { describeStatus, statusesOf } from '../model/features/thermal/status';
import { linesOfCase } from '../model/plan/parts';
import type { PeriodTime } from '../model/time';
import { unpinnedUnits, type CheckedRun } from './checked-run';
import { startColumns, warningColumn } from './schedule-table';
import { tabulate, type ColumnOf, type Table } from './table';

interface Row {
  name: string;
  time: PeriodTime;
  status: string;
  mode?: string;
  mw: number;
  minMw: number;
  maxMw: number;
  reserveMw: number;
}

function unitRows(run: CheckedRun): Row[] {
  const reserveMw = reserveHeldByUnit(run.day);
  return unpinnedUnits(run).flatMap((unitDay, index) => {
    const [statuses, ranges] = [statusesOf(unitDay), availableRanges(unitDay)];
    return run.grid.map((time, period) => {
      const [{ state, mode }, range] = [statuses[period], ranges[period]];
      return {
        name: unitDay.unit.name,
        time,
        status: state === 'off' && range.maxMw === 0 ? 'Unavailable' : describeStatus({ state }),
        mode,
        mw: state === 'off' ? 0 : unitDay.mw[period],
        ...range,
        reserveMw: reserveMw[index][period],
      };
    });
  });
}

const flowOf = (mw: number) => (Math.abs(mw) <= UNIT_TOLERANCE_MW ? 'Idle' : mw > 0 ? 'Discharging' : 'Charging');

function partRows({ day, grid }: CheckedRun): Row[] {
  return linesOfCase(day, day.plan).flatMap(({ series, owners, label: name, values }) => {
    const range = series.declaredRange?.(day, owners);
    if (!range) return [];
    return values.map((mw, period) => ({ name, time: grid[period], status: flowOf(mw), mw, ...range, reserveMw: 0 }));
  });
}

/** What a plant declares to its grid operator, period by period: its units, then what else has a range to declare. */
export function declarationTable(run: CheckedRun): Table {
  const { day, grid, unmet } = run;
  const holdings = holdingsByName(day);
  const rows = [...unitRows(run), ...partRows(run)];
  return tabulate('Declaration', rows, [
    ['Unit', 'text', ({ name }) => name],
    [SCHEDULE_COLUMNS.period, 'count', ({ time }) => time.period],
    ...startColumns<Row>(grid, ({ time }) => time),
    ['Status', 'text', ({ status }) => status],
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
