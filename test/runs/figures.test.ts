import { expect, test } from 'vitest';
import { cellWidthFor, decimalsFor } from '../../src-renderer/runs/tables/figures';
import { timeAxis } from '../../src-renderer/runs/tables/time-axis';

const row = (periods, value) => Array(periods).fill(value);

test('only long figures in a day of hours lose their tenths', () => {
  expect([row(24, 99.9), row(24, 100), row(24, -10), row(8, 1234.5), row(96, 1234.5)].map(decimalsFor)).toEqual([
    1, 0, 0, 1, 1,
  ]);
});

test('the hours of a gas day fit the 950 pixels that a small screen has for them', () => {
  const values = row(24, 1234.5);
  const axis = timeAxis({ start: '2026-03-02T06:00:00+01:00', periodMinutes: 60, demandMw: values });
  expect(24 * cellWidthFor([{ values, decimals: decimalsFor(values) }], axis)).toBeLessThan(950);
});
