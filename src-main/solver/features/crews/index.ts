import { periodHours, type Case, type Plant } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { STARTS, type RowSpec } from '../../problem/rows';
import { wholePeriods } from '../../problem/whole-periods';

type Crew = NonNullable<Plant['crews']>[number];

export const crews: Feature = {
  rows(input) {
    const rows = (input.plant.crews ?? []).flatMap((crew, k) => rowsOf(input, crew, k));
    return rows.length > 0 ? [{ family: STARTS, rows }] : [];
  },
};

/** A row for each span that begins with a period, and for each that begins with a start in the past. */
function rowsOf({ plant, scenario }: Case, crew: Crew, index: number): RowSpec[] {
  const periods = scenario.demandMw.length;
  const hours = periodHours(scenario);
  const spanHours = crew.hours ?? hours;
  const members = plant.units.filter(({ name }) => crew.units.includes(name));
  // A start then weighs as much as the output that it brings.
  const perStart = members.reduce((sum, unit) => sum + unit.maxMw, 0) / members.length || 1;
  const weights = new Map(members.map(({ name }) => [name, perStart]));
  const rowOf = (from: number, length: number, starts: number): RowSpec[] => {
    const to = Math.min(from + length, periods);
    if (starts >= members.length * Math.ceil((to - from) / 2)) return [];
    const path = ['plant', 'crews', index, 'starts'];
    return [{ from, to, need: -starts * perStart, scale: 1 / perStart, weights, path }];
  };

  const hoursAgo = (scenario.initial ?? []).flatMap((state) =>
    state.on && weights.has(state.unit) ? state.hours : [],
  );
  const begunEarlier = [...new Set(hoursAgo)].flatMap((ago) => {
    const used = hoursAgo.filter((other) => other <= ago).length;
    return rowOf(0, wholePeriods(spanHours - ago, hours), Math.max(0, crew.starts - used));
  });
  const length = Math.min(periods, wholePeriods(spanHours, hours));
  return [
    ...begunEarlier,
    ...Array.from({ length: periods - length + 1 }, (_, t) => rowOf(t, length, crew.starts)).flat(),
  ];
}
