import { describe, expect, it } from 'vitest';
import { toPlantDraft } from '../../src-main/model/case/draft';
import { timeGrid } from '../../src-main/model/time';
import { findCell } from '../../src-renderer/editing/sheet';
import { demandWithReserveMw, unitCapacityMw } from '../../src-renderer/scenarios/capacity';
import { forecastSheet } from '../../src-renderer/scenarios/forecast-sheet';
import { fuelPriceSheet } from '../../src-renderer/scenarios/fuel-sheets';
import { initialSheet } from '../../src-renderer/scenarios/initial-sheet';
import { forecastSeries } from '../../src-renderer/scenarios/scenario-parts';
import { windowSheet } from '../../src-renderer/scenarios/window-sheet';
import { paste } from '../editing/paste';

const plant = toPlantDraft({
  name: 'P',
  fuels: [{ name: 'Gas', pricePerGj: 5 }],
  units: [
    { name: 'A', minMw: 20, maxMw: 100 },
    { name: '__proto__', minMw: 10, maxMw: 50 },
  ],
});
const scenarioWith = (fields = {}) => ({ name: 'S', periodMinutes: 60, demandMw: [10, 20, 30], ...fields });
const forecast = (scenario) => forecastSheet(forecastSeries(scenario, plant), timeGrid(scenario), 'EUR');

describe('the forecast', () => {
  it('makes a list of one number when a period differs, and leaves out a column that is cleared', () => {
    const scenario = scenarioWith({ reserve: { mw: 5 } });
    paste(scenario, forecast(scenario), 1, 'Reserve', '7');
    expect(scenario.reserve.mw).toEqual([5, 7, 5]);
    paste(scenario, forecast(scenario), 0, 'Reserve', '\t\n\t\n\t');
    expect(scenario.reserve.mw).toBeUndefined();
  });

  it('takes one standing price for the whole day, but never fills out a short list or a forecast', () => {
    const scenario = scenarioWith({
      imbalance: {},
      market: { buy: { price: null } },
      renewables: [{ name: 'PV', maxMw: 5, costPerMwh: null }],
    });
    paste(scenario, forecast(scenario), 0, 'Shortfall price', '900');
    paste(scenario, forecast(scenario), 0, 'Surplus price', '30\n40');
    paste(scenario, forecast(scenario), 0, 'PV cost', '-10');
    paste(scenario, forecast(scenario), 0, 'Buy price', '50');
    expect(scenario).toMatchObject({
      imbalance: { shortPrice: 900, surplusPrice: [30, 40, null] },
      market: { buy: { price: [50, null, null] } },
      renewables: [{ costPerMwh: -10 }],
    });
    paste(scenario, forecast(scenario), 0, 'Shortfall price', '800');
    expect(scenario.imbalance.shortPrice).toEqual([800, 900, 900]);
  });

  it('grows for a longer paste, with the other lists left empty and a whole outage still whole', () => {
    const windows = [{ unit: 'A', kind: 'off', from: 1, to: 3 }];
    const scenario = scenarioWith({ market: { buy: { price: [1, 2, 3], limitMw: 9 } }, windows });
    paste(scenario, forecast(scenario), 0, 'Demand', '1,5\n2\n3\n4\n');
    expect(scenario).toMatchObject({
      demandMw: [1.5, 2, 3, 4],
      market: { buy: { price: [1, 2, 3, null], limitMw: 9 } },
      windows: [{ to: 4 }],
    });
  });

  it('takes its own rows back whole, and leaves a table with headings or other times to the importer', () => {
    const scenario = scenarioWith();
    expect(paste(scenario, forecast(scenario), 0, 'From', '00:00\t1\n01:00\t2').refused).toEqual([]);
    const isForeign = (column, ...texts) => forecast(scenario).isForeignTable({ row: 0, column, texts });
    expect([
      isForeign(0, ['00:00', '1'], ['01:00', '2']),
      isForeign(1, ['1,5'], ['x']),
      isForeign(1, [''], ['2']),
    ]).not.toContain(true);
    expect([
      isForeign(1, ['Load'], ['2']),
      isForeign(1, ['0:00', '1'], ['1:00', '2']),
      isForeign(1, ['1', '2', '3', '4']),
    ]).not.toContain(false);
  });

  it('finds the period of a link, in a list and in a series of one number', () => {
    const scenario = scenarioWith({ reserve: { mw: 5 } });
    expect(findCell(scenario, forecast(scenario), ['scenario', 'demandMw', 2])).toEqual({ row: 2, column: 1 });
    expect(findCell(scenario, forecast(scenario), ['scenario', 'reserve', 'mw', 2])?.column).toBe(2);
  });
});

it('lists only the units and fuels of which something is said', () => {
  const scenario = scenarioWith();
  const initial = initialSheet(plant, scenario);
  expect(paste(scenario, initial, 0, 'State', 'maybe\nON\t5\t30\t2').refused).toEqual(['maybe']);
  paste(scenario, fuelPriceSheet(plant, scenario, 'EUR'), 0, "The day's price", '6,5\t');
  expect(scenario).toEqual(
    scenarioWith({
      initial: [{ unit: '__proto__', on: true, hours: 5, mw: 30 }],
      startCaps: [{ unit: '__proto__', starts: 2 }],
      fuelPrices: [{ fuel: 'Gas', pricePerGj: 6.5 }],
    }),
  );
  paste(scenario, initial, 1, 'State', 'long off\t\t\t');
  expect([scenario.initial, scenario.startCaps]).toEqual([undefined, undefined]);
});

it('gives a pasted state to the unit that its row names, whatever the order', () => {
  const scenario = scenarioWith();
  const { refused } = paste(scenario, initialSheet(plant, scenario), 0, 'Unit', '__proto__\tOff\t3\nB\tOn\t9');
  expect(scenario.initial).toEqual([{ unit: '__proto__', on: false, hours: 3 }]);
  expect(refused).toEqual(['B', 'On', '9']);
});

it('takes the ends of a window as periods or as clock times', () => {
  const scenario = scenarioWith({ demandMw: new Array(24).fill(1) });
  const rows = 'a\toutage\t6:00\t12:00\nA\tderate\t20\t24:00\t60\nA\tMust run\t23:00\t00:00\nA\tFixed\t06:10\t7';
  paste(scenario, windowSheet(['A'], timeGrid(scenario)), 0, 'Unit', rows);
  expect(scenario.windows).toEqual([
    { unit: 'A', kind: 'off', from: 7, to: 12 },
    { unit: 'A', kind: 'derate', from: 20, to: 24, mw: 60 },
    { unit: 'A', kind: 'on', from: 24, to: 24 },
    { unit: 'A', kind: 'fixed', from: '06:10', to: 7 },
  ]);
});

it('charts the capacity that the windows leave, passing over those that are unfinished', () => {
  const scenario = scenarioWith({
    reserve: { percent: 50, mw: 1 },
    windows: [
      { unit: 'A', kind: 'derate', from: 1, to: 2, mw: 60 },
      { unit: 'A', kind: 'derate', from: 2, to: 2, mw: 19 },
      { unit: '__proto__', kind: 'off', from: 3, to: 99 },
      { unit: 'A', kind: 'fixed', from: 3, to: 3, mw: null },
    ],
  });
  expect(unitCapacityMw(plant, scenario)).toEqual([110, 50, 100]);
  expect(demandWithReserveMw(scenario)).toEqual([16, 31, 46]);
});
