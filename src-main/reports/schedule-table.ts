import { isNominated } from '../charts/fuel-rows';
import { DERIVED_PREFIXES, needsOnColumn, SCHEDULE_COLUMNS, SCHEDULE_PREFIXES } from '../files/schedule-columns';
import { listFuelUse } from '../model/plan/fuel-use';
import { linesOfCase } from '../model/plan/parts';
import type { PeriodTime } from '../model/time';
import { markOf, unmetIn } from '../model/result/unmet-words';
import type { CheckedRun } from './checked-run';
import { tabulate, type ColumnOf, type Format, type Table } from './table';

/** The column of a series, which `tabulate` leaves out where there is none. */
export function seriesColumn(
  title: string,
  format: Format,
  values: number | (number | null)[] | undefined,
): ColumnOf<PeriodTime> {
  return [title, format, (_, period) => (typeof values === 'number' ? values : values?.[period])];
}

const offsetOf = (start: string) => `UTC${/[+-]\d\d:\d\d$/.exec(start)?.[0] ?? '+00:00'}`;

/** Every row of a plan that misses anything says so, since a reader may see only some of them. */
export function warningColumn<Item>(unmet: CheckedRun['unmet'], timeOf: (item: Item) => PeriodTime): ColumnOf<Item>[] {
  if (!unmet) return [];
  const elsewhere = `${markOf(unmet)} in other periods`;
  return [
    [SCHEDULE_COLUMNS.warning, 'text', (item) => unmetIn(unmet, timeOf(item).period - 1).join('; ') || elsewhere],
  ];
}

/** When each row's period begins, as a spreadsheet reads it. */
export function startColumns<Item>(grid: PeriodTime[], timeOf: (item: Item) => PeriodTime): ColumnOf<Item>[] {
  if (!grid[0].start) return [[SCHEDULE_COLUMNS.start, 'text', (item) => timeOf(item).label]];
  return [
    [SCHEDULE_COLUMNS.start, 'time', (item) => `${timeOf(item).start?.slice(0, 10)} ${timeOf(item).clock}`],
    [SCHEDULE_COLUMNS.offset, 'text', (item) => offsetOf(timeOf(item).start ?? '')],
  ];
}

/** The whole plan, one row a period: the CSV, and the workbook's Schedule sheet. */
export function scheduleTable({ case: planned, day, grid, reserve, unmet, result, revised }: CheckedRun): Table {
  const mw = (title: string, values: number[] | undefined) => seriesColumn(title, 'quantity', values);
  return tabulate('Schedule', grid, [
    [SCHEDULE_COLUMNS.period, 'count', ({ period }) => period],
    ...startColumns<PeriodTime>(grid, (time) => time),
    mw(SCHEDULE_COLUMNS.demand, day.scenario.demandMw),
    ...day.units.map((each) =>
      mw(
        SCHEDULE_PREFIXES.unit + each.unit.name,
        each.mw.map((output, period) => (each.on[period] || each.passageIn.has(period) ? output : 0)),
      ),
    ),
    ...linesOfCase(day, day.plan).map(({ column, values }) => mw(column, values)),
    mw(SCHEDULE_COLUMNS.reserveNeeded, reserve.neededMw),
    mw(SCHEDULE_COLUMNS.reserveHeld, reserve.heldMw),
    [SCHEDULE_COLUMNS.marginalPrice, 'money', (_, period) => result.marginalPrice?.[period] ?? null],
    ...day.units
      .filter(({ unit }) => needsOnColumn(unit))
      .map(({ unit, on }) => seriesColumn(SCHEDULE_PREFIXES.on + unit.name, 'count', on)),
    ...day.units
      .filter(({ unit }) => unit.modes)
      .map(({ unit, modes }): ColumnOf<PeriodTime> => [
        SCHEDULE_PREFIXES.mode + unit.name,
        'text',
        (_, period) => modes[period]?.name ?? null,
      ]),
    ...(result.reserveProducts ?? []).map(({ name, price }): ColumnOf<PeriodTime> => [
      DERIVED_PREFIXES.productPrice + name,
      'money',
      (_, period) => price?.[period] ?? null,
    ]),
    ...(isNominated(planned) ? listFuelUse(planned, day.plan, day) : []).map(({ fuel, measure, byPeriod }) =>
      seriesColumn(`${DERIVED_PREFIXES.fuelBurnt}${measure}: ${fuel}`, 'quantity', byPeriod),
    ),
    [SCHEDULE_COLUMNS.revision, 'count', (_, period) => revised?.numbers[period]],
    ...warningColumn<PeriodTime>(unmet, (time) => time),
  ]);
}
