import { describe, expect, test } from 'vitest';
import { findWarnings } from '../../src-main/model/warnings';
import { dispatchStack } from '../../src-main/charts/dispatch-layers';
import { modeSpans, wedgesOf } from '../../src-main/charts/unit-stretches';
import { planDay } from '../../src-main/model/plan/plan-day';
import { renderComparison, renderReport } from '../../src-main/reports';
import { madeRun } from './made-run';
import { readCsv, readPdf, readXlsx, tableOf } from './read-back';
import { stationRun } from './station-run';

const run = stationRun();
const { sheets } = await readXlsx(await renderReport(run, 'xlsx'));
const { pages, text } = await readPdf(await renderReport(run, 'pdf'));
const close = (...values) => values.map((value) => (typeof value === 'number' ? expect.closeTo(value, 6) : value));

test('the charts lay a run-up at its own time, and charging below the axis', () => {
  const [, cc] = planDay(run.case, run.result).units;
  expect(wedgesOf(cc).map(({ kind, corners }) => [kind, ...corners.slice(1, 3).flat()])).toEqual([
    ['run-up', 0.5, 0, 3, 1],
    ['run-down', 8, 1, 8.5, 0],
  ]);
  expect(modeSpans(cc).map(({ mode, from, to }) => `${mode} ${from}-${to}`)).toEqual(['1+1 4-5', '2+1 6-7', '1+1 8-8']);
  expect(dispatchStack(run.result, run.case.scenario.demandMw, 9).below).toMatchObject([
    { label: 'Battery, charging', values: [-10, -10, 0, 0, 0, 0, 0, 0, 0, 0] },
  ]);
});

describe('the workbook', () => {
  test('keeps its five sheets first', () => {
    expect(Object.keys(sheets).slice(0, 5)).toEqual(['Summary', 'Schedule', 'Orders', 'Costs', 'Inputs']);
  });

  test('gives the orders of a control room, and a cost only where one is paid', () => {
    const [header, ...rows] = tableOf(sheets.Orders, 'Start and stop orders');
    expect(rows.map((row) => [row[0], row[3], row[header.indexOf('Cost (EUR)')]])).toEqual([
      ['00:30', 'Begin start-up', undefined],
      ['01:30', 'Synchronise, to 30 MW', undefined],
      ['03:00', 'At minimum in mode 1+1, 50 MW', 1000],
      ['05:00', 'Change to mode 2+1, to 150 MW', 300],
      ['07:00', 'Change to mode 1+1, to 60 MW', 0],
      ['08:00', 'Begin shut-down from 60 MW', 0],
      ['08:30', 'Off line', undefined],
    ]);
  });

  test('has each new kind of cost, and the fuel of modes and of starts', () => {
    const kinds = Object.fromEntries(tableOf(sheets.Costs, 'Cost by kind'));
    expect(kinds).toMatchObject({ 'Changes of mode': 300, 'Fuel not taken': 920, Stores: 20, Fuel: 27_360 });
    expect(
      tableOf(sheets.Costs, 'Fuel and CO2 by unit')
        .slice(1, -1)
        .map((row) => row.slice(0, 4)),
    ).toEqual([
      ['CC', 'Gas', 4080, 2400 * 6 + 1680 * 7],
      ['CC', 'Oil', 80, 1200],
    ]);
    expect(tableOf(sheets.Costs, 'Running by mode').slice(1)).toEqual([
      ['CC', '1+1', 3, 210, 'Gas', 1680],
      ['CC', '2+1', 2, 300, 'Gas', 2400],
    ]);
  });

  test("gives the burn in the fuel's own measure, with what is left of its cap and its contract", () => {
    const fuel = sheets['Fuel burn'];
    expect(tableOf(fuel, 'Gas by day of delivery').slice(1)).toEqual([
      close('Sun 1 Mar', 'Part: 6 h', '00:00', 1, 6, 60_000, 2400),
      close('Mon 2 Mar', 'Part: 4 h', '06:00', 7, 10, 42_000, 1680),
    ]);
    expect(tableOf(fuel, 'Caps and contracts of Gas').slice(1)).toEqual([
      close('Cap', '06:00', 7, 10, 75_000, 42_000, 33_000),
      close('Take-or-pay', '00:00', 1, 10, 125_000, 102_000, 23_000, 920),
    ]);
    expect(tableOf(fuel, 'Oil by period (t)')[4]).toEqual(close('03:00', 4, 2, 2, 600));
  });

  test('has the level of the store, and who holds the product at what price', () => {
    expect(tableOf(sheets.Stores, 'Energy by store (MWh)')[1]).toEqual(['Battery', 5, 20, 10, 15]);
    expect(tableOf(sheets['Reserve products'], 'FCR').slice(0, 2)).toEqual([
      ['Time', 'Period', 'Needed (MW)', 'Held (MW)', 'By Base (MW)', 'By Battery (MW)', 'Price (EUR/MW·h)'],
      ['00:00', 1, 5, 5, 3, 2, 7.5],
    ]);
  });

  test('lists the inputs that lie within a unit', () => {
    const rowsOf = (title) => tableOf(sheets.Inputs, title).slice(1);
    expect(rowsOf('Modes')).toEqual([
      ['CC', '1+1', 50, 120, 'yes', 'yes'],
      ['CC', '2+1', 100, 200, 'no', 'no'],
    ]);
    expect(rowsOf('Transitions')).toEqual([
      ['CC', '1+1', '2+1', 300],
      ['CC', '2+1', '1+1'],
    ]);
    expect(rowsOf('Run-up steps')).toEqual([
      ['CC', 1, 1, 0],
      ['CC', 1, 0.5, 30],
      ['CC', 1, 1, 40],
    ]);
    expect(rowsOf('Run-down steps')).toEqual([['CC', 0.5, 20]]);
    expect(rowsOf('Forbidden ranges')).toEqual([['Base', 30, 45]]);
    expect(rowsOf('Effect of the temperature')).toEqual([
      ['CC', 0],
      ['CC', 40, 0.8],
    ]);
    expect(rowsOf('Heat curves (GJ/h)')[1]).toEqual(['CC', '2+1', 'Gas', 0, 8, 0]);
    expect(rowsOf('Start and stop costs (EUR)')).toEqual([['CC', 0, 1000, 80, 'Oil']]);
  });

  test("gives prices, caps and contracts in each fuel's own measure", () => {
    const cellsOf = (title) => {
      const [header, ...rows] = tableOf(sheets.Inputs, title);
      return rows.map((row) => Object.fromEntries(header.map((heading, at) => [heading, row[at]])));
    };
    expect(cellsOf('Fuels')).toMatchObject([{ 'Price (EUR/Sm³)': 0.24 }, { 'Price (EUR/t)': 600 }]);
    expect(cellsOf('Take-or-pay contracts')).toMatchObject([
      { 'Amount to take (Sm³)': 125_000, 'Price of what is not taken (EUR/Sm³)': 0.04 },
    ]);
    expect(JSON.stringify(sheets.Inputs) + text).not.toContain('EUR/GJ');
  });
});

test('the CSV has the run-up, the mode, the price of the product and the burn', async () => {
  const [header, ...rows] = readCsv(await renderReport(run, 'csv'));
  const titles = ['MW: CC', 'Mode: CC', 'Product price: FCR', 'Fuel burnt Sm³: Gas', 'Fuel burnt t: Oil'];
  expect(rows.slice(2, 4).map((row) => titles.map((title) => row[header.indexOf(title)]))).toEqual([
    ['40', '', '7.5', '0', '0'],
    ['50', '1+1', '7.5', '10000', '2'],
  ]);
});

test('the PDF tells a run-up from running, and names the modes', () => {
  expect(pages[0].text).toMatch(/1\+1, 03:00–05:00 2\+1, 05:00–07:00 1\+1/);
  expect(pages[0].text).toContain('Battery, level');
  expect(pages[1].text).toContain('Start and stop orders');
  expect(text).toContain('CC ↑ 0.0 ↑ 15.0 ↑ 40.0 50.0 100.0 150.0 150.0 60.0 ↓ 10.0 –');
  expect(text).toContain('CC, mode 1+1 1+1 2+1 2+1 1+1');
  expect(text).toContain('Take-or-pay 00:00 1 10 125,000.0 102,000.0 23,000.0 920.00');
});

test('a comparison shows another mode, other outputs and another level', async () => {
  const baseMw = [100, 100, 110, 95, 100, 100, 100, 100, 100, 100];
  const other = stationRun({ modes: ['1+1', '2+1', '2+1', '2+1', '1+1'], baseMw, chargeMw: 8 });
  const { text } = await readPdf(await renderComparison(run, other, 'a4'));
  expect(text).toContain('CC 04:00 5 5 Mode 1+1 Mode 2+1');
  expect(text).toContain('Base 1,000.0 1,005.0 5.0 10.0 5.0');
  expect(text).toMatch(/Time Period Base Battery Sold\n00:00 1 0\.0 2\.0 2\.0/);
  expect(text).toMatch(/Battery, level MWh\n00:00 1 -2\.0\n01:00 2 -4\.0/);
});

test('a long and narrow table is folded in two, and loses no period', async () => {
  const long = madeRun({
    periods: 97,
    names: ['A', 'B'],
    scenario: { periodMinutes: 5, takeOrPay: [{ fuel: 'Lignite', gj: 1, pricePerGj: 1 }] },
  });
  const { text } = await readPdf(await renderReport(long, 'pdf'));
  const table = text.slice(text.indexOf('Lignite by period'), text.indexOf('Cost by kind'));
  expect(table).toMatch(/^00:00 1 .* 04:05 50 /m);
  expect(new Set(table.match(/\d\d:\d\d \d+ /g)).size).toBe(97);
});

test('the PDF words its warnings without the keys of the case file, and leaves names alone', async () => {
  const run = stationRun();
  Object.assign(run.case.plant.units[0], { minUpHours: 1.5, rampUpMwPerHour: 10 });
  const warnings = findWarnings(run.case).map((one) => ({
    ...one,
    message: one.message.replace('Base', 'Base (aFRR)'),
  }));
  const { text } = await readPdf(await renderReport({ ...run, result: { ...run.result, warnings } }, 'pdf'));
  expect(text).toContain('Unit "Base (aFRR)": the minimum up time of 1.5 hours is rounded up');
  expect(text).toContain('Base (aFRR) has a ramp, but may start at full load. Give it a start limit.');
});
