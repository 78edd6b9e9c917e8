import type { PeriodTime } from '../model/time';
import { tabulate, type ColumnOf, type Table } from './table';

/** One row a period, led by its time and its number. */
export function periodTable(title: string, grid: PeriodTime[], columns: ColumnOf<PeriodTime>[]): Table {
  return tabulate(title, grid, [
    ['Time', 'text', ({ label }) => label],
    ['Period', 'count', ({ period }) => period],
    ...columns,
  ]);
}
