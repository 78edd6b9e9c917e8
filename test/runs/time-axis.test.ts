import { expect, it } from 'vitest';
import { timeAxis } from '../../src-renderer/runs/tables/time-axis';

const axisOf = (periods, periodMinutes = 60, start = '2026-03-28T00:00:00+01:00') =>
  timeAxis({ name: 'Day', periodMinutes, demandMw: Array(periods).fill(1), start, timeZone: 'Europe/Berlin' });

it('tells a span by the clock, to the end of its last period', () => {
  expect(axisOf(24).describe({ from: 4, to: 5 })).toBe('03:00–05:00');
  expect(axisOf(24).describe({ from: 24, to: 24 })).toBe('23:00–24:00');
  expect(axisOf(48).describe({ from: 23, to: 26 })).toBe('Sat 28 Mar 22:00–Sun 29 Mar 03:00');
});

it('sets labels on round times, and names each day once', () => {
  expect(axisOf(96, 15).labelStep(4.6)).toBe(8);
  expect(axisOf(24).labelStep(0.3)).toBe(1);
  expect(axisOf(100, 7).labelStep(3.2)).toBe(4);
  const week = axisOf(168, 60, '2026-06-01T00:00:00+02:00');
  expect([0, 12, 24].map((period) => week.labelLines(period, 12))).toEqual([
    ['00:00', 'Mon 1 Jun'],
    ['12:00'],
    ['00:00', 'Tue 2 Jun'],
  ]);
});
