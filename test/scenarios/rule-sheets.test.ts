import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { caseFromDrafts, toPlantDraft } from '../../src-main/model/case/draft';
import { timeGrid } from '../../src-main/model/time';
import { validateCase } from '../../src-main/model/validation';
import { readCell } from '../../src-renderer/editing/sheet';
import { demandWithReserveMw, unitCapacityMw } from '../../src-renderer/scenarios/capacity';
import { fuelParts } from '../../src-renderer/scenarios/fuel-parts';
import { fuelPriceSheet, fuelSpanSheet, periodPriceSheet } from '../../src-renderer/scenarios/fuel-sheets';
import { dayOn, resample, resizeHorizon } from '../../src-renderer/scenarios/horizon';
import { initialSheet } from '../../src-renderer/scenarios/initial-sheet';
import { productSheet, providerSheet } from '../../src-renderer/scenarios/product-sheets';
import { forecastSeries } from '../../src-renderer/scenarios/scenario-parts';
import { levelSheet } from '../../src-renderer/stores/store-sheets';
import { paste } from '../editing/paste';

const station = JSON.parse(readFileSync('resources/examples/station.json', 'utf8'));
const plant = toPlantDraft(station.plant);
const dayWith = (fields = {}) => structuredClone({ ...station.scenario, ...fields });
const faultsOf = (day) => validateCase(caseFromDrafts(plant, day)).faults ?? [];

it('gives the forecast a temperature and a cost only where they count', () => {
  const renewables = [
    { name: 'Sun', maxMw: 1 },
    { name: 'Wind', maxMw: 1, costPerMwh: null },
  ];
  const day = dayWith({ ambientCelsius: undefined, renewables, imbalance: {} });
  const labels = (plant) => forecastSeries(day, plant).map(({ label }) => label);
  expect(labels({ units: [] })).toEqual([
    ...['Demand', 'Reserve', 'Sun', 'Sun min', 'Wind', 'Wind min'],
    ...['Shortfall price', 'Surplus price', 'Wind cost'],
  ]);
  expect(labels(plant)).toContain('Temperature');
});

it('takes a mode, a run-up or a run-down as the initial state, each only where it has a meaning', () => {
  const day = dayWith();
  const rows = 'Steam set\trunning down\t0\t\t1+1\nCombined cycle\tOn\t5\t300\t2+1\t2';
  expect(paste(day, initialSheet(plant, day), 0, 'Unit', rows).refused).toEqual(['1+1']);
  expect(caseFromDrafts(plant, day).scenario.initial).toEqual([
    { unit: 'Steam set', on: false, hours: 0, runningDown: true },
    { unit: 'Combined cycle', on: true, hours: 5, mw: 300, mode: '2+1', modeHours: 2 },
  ]);
  paste(day, initialSheet(plant, day), 1, 'State', 'Off\t9\t\t\t\t1');
  expect(caseFromDrafts(plant, day).scenario.initial[1]).toEqual({
    unit: 'Combined cycle',
    on: false,
    hours: 9,
    onInHours: 1,
  });
});

it('drops the levels of a store once both are emptied', () => {
  const day = dayWith();
  paste(day, levelSheet(plant, day), 0, 'At the start', '\t60');
  expect(faultsOf(day).map(({ path }) => path.at(-1))).toEqual(['startMwh']);
  paste(day, levelSheet(plant, day), 0, 'At the end, at least', '');
  expect(day.storeLevels).toBeUndefined();
});

describe('fuel', () => {
  it("is priced by period in its measure, where the other periods keep the plant's price", () => {
    const day = dayWith();
    paste(day, periodPriceSheet(plant, timeGrid(day), 'EUR'), 1, 'Gas', '72');
    expect(day.fuelPrices[0].pricePerGj.slice(0, 3)).toEqual([10.5, 20, 10.5]);
    const whole = fuelPriceSheet(plant, day, 'EUR');
    expect(readCell(day, whole.columns[1], 0)).toBe('by period');
    expect(paste(day, whole, 0, "The day's price", 'by period\nby period').refused).toEqual(['by period']);
    paste(day, whole, 0, "The day's price", '36');
    expect(day.fuelPrices).toEqual([{ fuel: 'Gas', pricePerGj: 10 }]);
  });

  it('is capped and contracted on spans, apart from its cap over the horizon', () => {
    const day = dayWith();
    const spans = (list) => fuelSpanSheet(list, plant, timeGrid(day), 'EUR');
    paste(day, spans('fuelCaps'), 0, 'Fuel', 'gas\t1000\t\t06:00');
    paste(day, fuelPriceSheet(plant, day, 'EUR'), 0, 'Fuel cap', '5000');
    paste(day, spans('takeOrPay'), 0, 'Fuel', 'Coal\t100\t50\t06:00');
    expect(day.fuelCaps).toEqual([
      { fuel: 'Gas', gj: 3600, to: 12 },
      { fuel: 'Gas', gj: 18000 },
    ]);
    expect(day.takeOrPay).toEqual([{ fuel: 'Coal', gj: 2500, pricePerGj: 2, from: 13 }]);
    const owner = (index) => fuelParts(day).find(({ owns }) => owns(['scenario', 'fuelCaps', index, 'gj']));
    expect([owner(0).id, owner(1).id]).toEqual(['fuelCaps', 'day']);
    owner(0).rule.remove(day);
    expect(day.fuelCaps).toEqual([{ fuel: 'Gas', gj: 18000 }]);
  });
});

it('lists the providers of a product only while they are not just every unit', () => {
  const day = dayWith({ reserveProducts: undefined });
  paste(day, productSheet('EUR'), 0, 'Product', 'aFRR\tdown\t5\t\t20');
  const providers = providerSheet(plant, day, 0);
  paste(day, providers, 3, 'Most held', '10');
  expect(day.reserveProducts[0].providers.map(({ name }) => name)).toHaveLength(4);
  paste(day, providers, 3, 'Holds', 'No');
  expect(day.reserveProducts).toEqual([
    { name: 'aFRR', direction: 'down', minutes: 5, sustainHours: null, needMw: 20 },
  ]);
});

it('charts the capacity at the temperature, without a mode that a derate shuts, and the products that go up', () => {
  const windows = [{ unit: 'Combined cycle', kind: 'derate', from: 2, to: 2, mw: 90 }];
  const day = dayWith({ demandMw: [100, 100, 100], ambientCelsius: [40, 0, null], windows });
  expect(unitCapacityMw(plant, day)).toEqual([expect.closeTo(300 + 420 * 0.87 + 60 * 0.82), 360, 780]);
  expect(demandWithReserveMw(day)).toEqual([140, 140, 140]);
});

describe('another horizon', () => {
  const contract = (from, to) => ({ fuel: 'Gas', gj: 100, pricePerGj: 1, from, to });
  const spans = () => ({
    fuelPrices: [{ fuel: 'Gas', pricePerGj: station.scenario.demandMw.map((_, period) => 10 + (period % 2)) }],
    fuelCaps: [{ fuel: 'Gas', gj: 9e4, from: 1, to: 48 }],
    takeOrPay: [contract(1, 13), contract(14, 48)],
  });

  it('of longer periods has every series, and contracts that still only meet', () => {
    const day = dayWith(spans());
    resample(day, 60);
    expect(faultsOf(day)).toEqual([]);
    expect(day.fuelPrices[0].pricePerGj).toEqual(new Array(24).fill(10.5));
    expect(day.takeOrPay).toEqual([contract(1, 7), contract(8, 24)]);
  });

  it('that is longer does not spread a cap over more time', () => {
    const day = dayWith(spans());
    resizeHorizon(day, 96);
    expect([day.fuelCaps[0].to, day.ambientCelsius.length, day.reserveProducts[0].price.length]).toEqual([48, 96, 96]);
  });

  it('on a new day keeps products and levels, but nothing that names periods', () => {
    const day = dayOn('2027-06-16', dayWith(spans()));
    expect(day).toMatchObject({ reserveProducts: station.scenario.reserveProducts, storeLevels: [{ startMwh: 40 }] });
    expect([day.fuelCaps, day.takeOrPay]).toEqual([undefined, undefined]);
  });
});
