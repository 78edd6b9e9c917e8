import { expect, test } from 'vitest';
import { placeInRest, reviseSeries } from '../../src-renderer/imports/revise-series';
import { targetsIn } from '../../src-renderer/imports/series-targets';

const day = { start: '2026-03-26T00:00:00+01:00', periodMinutes: 360, demandMw: [1, 1, 1, 1, 1], lookAheadPeriods: 1 };

function revised(series, label = 'Demand') {
  const rest = { name: '', periodMinutes: 360, demandMw: [1, 1, 1] };
  const target = targetsIn(rest, { fuels: [{ key: 'g', name: 'Gas', pricePerGj: 5 }] }).find((each) =>
    each.label.startsWith(label),
  );
  const { values, effect } = placeInRest(day, 3, target, { periodMinutes: 360, ...series });
  if (!values) return effect;
  reviseSeries(rest, { target, series, name: '' }, values);
  return rest.fuelPrices?.[0].pricePerGj ?? rest.demandMw;
}

test("a replan's file revises the periods that it covers, by their times, and no others", () => {
  expect(revised({ start: day.start, values: [2, 3, 4, 5] })).toEqual([4, 5, 1]);
  expect(revised({ start: '2026-03-26T17:00:00Z', values: [7] })).toEqual([1, 7, 1]);
  expect(revised({ values: [2, 3, 4, 5] })).toEqual([4, 5, 1]);
  expect(revised({ values: [4, 5] })).toEqual([4, 5, 1]);
  expect(revised({ start: '2026-03-26T18:00:00+01:00', values: [7] }, 'Gas')).toEqual([5, 7, 5]);
  expect(revised({ values: [7] }, 'Gas')).toEqual([7, 7, 7]);
});

test('a file that cannot be placed is refused', () => {
  expect(revised({ values: [4] })).toContain('the 2 that remain');
  expect(revised({ start: '2026-03-25T00:00:00+01:00', values: [2, 3, 4, 5] })).toContain('no value');
  expect(revised({ start: day.start, periodMinutes: 60, values: [2] })).toContain('360 minutes');
});
