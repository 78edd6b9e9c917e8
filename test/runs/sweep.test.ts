import { expect, it } from 'vitest';
import { validateCase } from '../../src-main/model/validation';
import {
  caseAtPoint,
  describePoint,
  sweepChoices,
  sweepFaults,
  sweepPoints,
} from '../../src-renderer/runs/what-if/sweep';

const base = {
  format: 'stoker-case',
  version: 1,
  plant: {
    name: 'Plant',
    fuels: [
      { name: 'Gas', pricePerGj: 7, co2TonnesPerGj: 0.056 },
      { name: 'Unburnt', pricePerGj: 1 },
    ],
    units: [{ name: 'A', minMw: 10, maxMw: 200, fuel: 'Gas', heat: { kind: 'quadratic', a: 0, b: 8, c: 0 } }],
  },
  scenario: { name: 'Day', periodMinutes: 60, demandMw: [33, 110], fuelPrices: [{ fuel: 'Gas', pricePerGj: 10 }] },
};

it('offers only what moves the cost, around the price in force', () => {
  expect(sweepChoices(base)).toEqual([
    { quantity: 'demand', from: 90, to: 110 },
    { quantity: 'fuel-price', fuel: 'Gas', from: 5, to: 15 },
    { quantity: 'co2-price', from: 0, to: 100 },
  ]);
  const merchant = { ...base, scenario: { ...base.scenario, demandMw: [0, 0] } };
  expect(sweepChoices(merchant).map(({ quantity }) => quantity)).toEqual(['fuel-price', 'co2-price']);
});

it('steps evenly from end to end, in round numbers', () => {
  expect(sweepPoints({ quantity: 'co2-price' }, 0.1, 0.5, 5).map(({ value }) => value)).toEqual([
    0.1, 0.2, 0.3, 0.4, 0.5,
  ]);
});

it.each([
  [{ quantity: 'demand', value: 110 }, { demandMw: [36.3, 121] }],
  [{ quantity: 'fuel-price', fuel: 'Gas', value: 4 }, { fuelPrices: [{ fuel: 'Gas', pricePerGj: 4 }] }],
  [{ quantity: 'co2-price', value: 80 }, { co2Price: 80 }],
])('changes one input alone for %o', (point, change) => {
  const swept = caseAtPoint(base, point);
  expect(swept).toEqual({ ...base, scenario: { ...base.scenario, ...change } });
  expect(validateCase(swept).ok).toBe(true);
});

it('names the field of a range that cannot be swept', () => {
  const faulty = (...range) => Object.entries(sweepFaults(...range)).flatMap(([field, fault]) => (fault ? field : []));
  expect(faulty({ quantity: 'fuel-price' }, -1, 5, 2)).toEqual([]);
  expect(faulty({ quantity: 'demand' }, -1, 5, 2.5)).toEqual(['from', 'steps']);
  expect(faulty({ quantity: 'demand' }, 5, 5, 42)).toEqual(['to', 'steps']);
  expect(faulty({ quantity: 'demand' }, undefined, 5, 3)).toEqual(['from']);
});

const withScenario = (changes, plant = base.plant) => ({ ...base, plant, scenario: { ...base.scenario, ...changes } });

it('moves the mean of prices by period, in the measure of the fuel, and keeps a contract valid', () => {
  const byPeriod = withScenario(
    { fuelPrices: [{ fuel: 'Gas', pricePerGj: [8, 12] }], takeOrPay: [{ fuel: 'Gas', gj: 5, pricePerGj: 7, from: 2 }] },
    { ...base.plant, currency: 'EUR', fuels: [{ name: 'Gas', pricePerGj: 7, measure: 'MWh' }] },
  );
  const choice = sweepChoices(byPeriod)[1];
  expect(choice).toEqual({ quantity: 'fuel-price', fuel: 'Gas', from: 18, to: 54 });
  expect(describePoint({ ...choice, value: 14.4 }, byPeriod)).toBe('Gas mean price 14.4 EUR/MWh');
  const swept = caseAtPoint(byPeriod, { ...choice, value: 14.4 });
  expect(swept.scenario).toMatchObject({ fuelPrices: [{ pricePerGj: [2, 6] }], takeOrPay: [{ pricePerGj: 6 }] });
  expect(validateCase(swept).ok).toBe(true);
});

it('offers a fuel that only a mode or a start burns', () => {
  const { fuel, heat, ...limits } = base.plant.units[0];
  const startCosts = [{ afterHours: 0, cost: 0, fuelGj: 5 }];
  const units = [{ ...limits, modes: [{ ...limits, fuel, heat }], startFuel: 'Unburnt', startCosts }];
  const choices = sweepChoices(withScenario({}, { ...base.plant, units }));
  expect(choices.flatMap((choice) => choice.fuel ?? [])).toEqual(['Gas', 'Unburnt']);
});

it('scales the prices of purchases and sales together', () => {
  const trading = withScenario({ market: { buy: { price: 50, limitMw: 9 }, sell: { price: [40, -10] } } });
  expect(sweepChoices(trading).at(-1)?.quantity).toBe('market-price');
  expect(caseAtPoint(trading, { quantity: 'market-price', value: 110 }).scenario.market).toEqual({
    buy: { price: 55, limitMw: 9 },
    sell: { price: [44, -11] },
  });
});
