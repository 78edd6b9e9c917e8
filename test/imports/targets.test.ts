import { expect, it } from 'vitest';
import { locateSeries } from '../../src-main/model/case/fields';
import { applySeries } from '../../src-renderer/imports/apply-series';
import { rememberedTarget, targetsIn, usualTarget } from '../../src-renderer/imports/series-targets';

const PLANT = { fuels: ['Coal', 'Gas'].map((name) => ({ name, key: name, pricePerGj: 5 })) };
const bare = () => ({ name: 'Day', periodMinutes: 60, demandMw: [10, 20] });
const full = () => ({
  ...bare(),
  market: { buy: { price: 1 }, sell: { price: 1 } },
  imbalance: {},
  fuelPrices: [{ fuel: 'Gas', pricePerGj: 9 }],
  renewables: [{ name: 'Wind', maxMw: 5 }],
  reserveProducts: [{ name: 'FCR', direction: 'both' }],
});
function fill(scenario, label, values) {
  const target = targetsIn(scenario, PLANT).find((one) => one.label === label);
  applySeries(scenario, { target, series: { periodMinutes: 60, values }, name: '' });
  return scenario;
}

it('has a target for every declared series, each with a name of its own', () => {
  const targets = targetsIn(full(), PLANT);
  const paths = targets.flatMap((target) => target.paths);
  for (const { path } of locateSeries(full())) expect(paths).toContainEqual(path);
  expect(new Set(targets.map(({ label }) => label)).size).toBe(targets.length);
  expect(targets[0].label).toBe('Demand');
});

it('fills series that the scenario had no room for', () => {
  expect(fill(bare(), 'Temperature', [3, 4]).ambientCelsius).toEqual([3, 4]);
  expect(fill(bare(), 'Shortfall price', [3, 4]).imbalance).toEqual({ shortPrice: [3, 4] });
  expect(targetsIn(bare()).map(({ label }) => label)).not.toContain('Sell limit');
});

it('fills those of products and renewables', () => {
  expect(fill(full(), 'FCR need', [3, 4]).reserveProducts[0].needMw).toEqual([3, 4]);
  expect(fill(full(), 'Wind cost', [-3, 4]).renewables[0].costPerMwh).toEqual([-3, 4]);
});

it("gives a fuel the day's price, as one number where it is flat", () => {
  expect(fill(fill(full(), 'Coal price', [3, 3]), 'Gas price', [7, 8]).fuelPrices).toEqual([
    { fuel: 'Gas', pricePerGj: [7, 8] },
    { fuel: 'Coal', pricePerGj: 3 },
  ]);
  expect(fill(bare(), 'Gas price', [7]).fuelPrices).toEqual([{ fuel: 'Gas', pricePerGj: 7 }]);
});

it('suggests the fuel that the column or the file names', () => {
  const suggested = (...names) => usualTarget(bare(), targetsIn(bare(), PLANT), 'fuel-prices', names).label;
  expect([suggested('API2', 'coal.csv'), suggested('TTF', 'a.csv')]).toEqual(['Coal price', 'Gas price']);
});

it("never takes a product's remembered price for that of power", () => {
  expect(rememberedTarget(targetsIn(bare()), { kind: 'prices', target: 'FCR sale price' })).toBeUndefined();
  expect(rememberedTarget(targetsIn(bare()), { kind: 'renewables', target: 'Wind' }).label).toBe('New renewable');
});
