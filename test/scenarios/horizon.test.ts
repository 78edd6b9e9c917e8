import { expect, it } from 'vitest';
import { dayOn, horizonOf, periodsToFitDays, resample, resizeHorizon } from '../../src-renderer/scenarios/horizon';

const berlin = { name: 'S', periodMinutes: 60, demandMw: new Array(24).fill(5), timeZone: 'Europe/Berlin' };

it.each([
  ['2026-03-28', 24, '+01:00'],
  ['2026-03-29', 23, '+01:00'],
  ['2026-10-25', 25, '+02:00'],
])('gives %s its %i hours', (date, hours, offset) => {
  const day = dayOn(date, {
    ...berlin,
    reserve: { percent: 10 },
    windows: [{ unit: 'A', kind: 'off', from: 1, to: 2 }],
  });
  expect(day).toMatchObject({ start: `${date}T00:00:00${offset}`, reserve: { percent: 10 }, windows: undefined });
  expect(day.demandMw).toEqual(new Array(hours).fill(null));
  expect(periodsToFitDays(horizonOf(day))).toBeUndefined();
  expect(periodsToFitDays({ ...berlin, start: day.start })?.periods ?? 24).toBe(hours);
});

it('leaves alone a horizon that is not meant as whole days', () => {
  expect(periodsToFitDays({ ...berlin, start: '2026-03-29', demandMw: new Array(30) })).toBeUndefined();
});

it('resamples series by their energy, and windows by the time that they cover', () => {
  const windows = [{ unit: 'A', kind: 'off', from: 2, to: 2 }];
  const scenario = { name: 'S', periodMinutes: 60, demandMw: [10, 40, null], reserve: { mw: 3 }, windows };
  resample(scenario, 30);
  expect(scenario).toMatchObject({ demandMw: [10, 10, 40, 40, null, null], windows: [{ from: 3, to: 4 }] });
  resample(scenario, 90);
  expect(scenario).toMatchObject({ demandMw: [20, null], reserve: { mw: 3 }, windows: [{ from: 1, to: 2 }] });
});

it('resamples the series of products and of the imbalance, and leaves levels as they are', () => {
  const market = (needMw, price, shortPrice) => ({
    reserveProducts: [{ name: 'Fast', direction: 'up', needMw, price, limitMw: 5 }],
    imbalance: { shortPrice, surplusPrice: 7 },
    storeLevels: [{ store: 'Battery', startMwh: 10, endMwh: 20 }],
  });
  const scenario = { name: 'S', periodMinutes: 30, demandMw: [1, 1], ...market([10, 20], [2, 4], [100, 300]) };
  resample(scenario, 60);
  expect(scenario).toMatchObject(market([15], [3], [200]));
});

it('cuts windows with the horizon', () => {
  const scenario = { ...berlin, windows: [10, 24].map((from) => ({ unit: 'A', kind: 'on', from, to: 24 })) };
  resizeHorizon(scenario, 23);
  expect(scenario.windows).toEqual([{ unit: 'A', kind: 'on', from: 10, to: 23 }]);
});
