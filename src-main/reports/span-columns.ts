import type { Span } from '../model/basics/spans';
import type { Scenario } from '../model/case';
import { timeGrid } from '../model/time';
import type { ColumnOf } from './table';

/** When a span of periods begins, and when it ends. */
export function spanColumns(scenario: Scenario): ColumnOf<Span>[] {
  const grid = timeGrid(scenario);
  const end = timeGrid({ ...scenario, demandMw: [...scenario.demandMw, 0] })[grid.length];
  const endsDay = end.clock === '00:00' && grid[0].day === grid.at(-1)?.day;
  return [
    ['From', 'text', ({ from }) => grid[from - 1].label],
    ['Until', 'text', ({ to }) => grid[to]?.label ?? (endsDay ? '24:00' : end.label)],
  ];
}
