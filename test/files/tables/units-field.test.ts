import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseCaseFile } from '../../../src-main/files/case-file';
import { curveAt } from '../../../src-main/model/features/thermal/curve';
import { lines, series, units } from './tables';

const file = (name) => readFileSync(`test/files/tables/field/${name}`);
const near = (value, digits = 6) => expect.closeTo(value, digits);

function read(name, choices = {}, plant = undefined) {
  const preview = units(file(name), choices, plant);
  expect(preview.problem).toBeUndefined();
  expect(preview.warnings).toEqual([]);
  return preview.plant;
}

/** The plant after an answer that the question about the file offers. */
function answered(name, choice, value) {
  const { problem } = units(file(name));
  expect(problem).toMatchObject({ choice, answers: expect.arrayContaining([expect.objectContaining({ value })]) });
  return read(name, { [choice]: choice === 'rampUnit' ? value : [value] });
}

it('reads a percentage as it is shown, in a workbook and in text', () => {
  expect(read('percent-cells.xlsx').units[0].rampUpMwPerHour).toBe(240);
  expect(read('percent-cells.xlsx', { decimalMark: 'comma' }).units[0].rampUpMwPerHour).toBe(240);
  const typed = lines('Name,Pmin,Pmax,Cost per MWh,Ramp (%/min)', 'G1,50,200,30,2%');
  expect(units(typed).plant.units[0].rampUpMwPerHour).toBe(240);
});

it('scales a start cost given for a MW', () => {
  expect(read('start-cost-per-mw.csv').units.map((unit) => unit.startCosts[0].cost)).toEqual([14_000, 2_000]);
});

it('asks whether a small minimum is a share', () => {
  expect(answered('minimum-as-share.csv', 'measure', 'Min_Power=share').units.map((unit) => unit.minMw)).toEqual([
    80, 15,
  ]);
  const { plant, warnings } = units(file('minimum-as-share.csv'), { measure: ['Min_Power=MW'] });
  expect(plant.units[0].minMw).toBe(0.4);
  expect(warnings[0].message).toContain('under 1% of the maximum');
});

it.each([
  ['t/MWh out', 0.0555556],
  ['t/MWh fuel', 0.111111],
])('asks for the measure of CO2, such as %s', (measure, tonnes) => {
  expect(answered('co2-without-unit.csv', 'measure', `CO2Intensity=${measure}`).fuels).toEqual([
    { name: 'GAS', pricePerGj: 10, co2TonnesPerGj: near(tonnes) },
  ]);
});

it('offers shares for ramps', () => {
  expect(answered('ramp-as-share.csv', 'rampUnit', 'share/min').units[0]).toMatchObject({
    rampUpMwPerHour: 120,
    rampDownMwPerHour: 240,
  });
});

it('lists wind, sun and water by their codes as left out', () => {
  const { plant, leftOut } = units(file('renewable-codes.csv'));
  expect(plant.units.map((unit) => unit.name)).toEqual(['Alder']);
  expect(leftOut.map(({ lines }) => lines)).toEqual(['line 3', 'line 4', 'line 5']);
});

it('knows the usual names', () => {
  expect(read('usual-names.csv').units[0]).toMatchObject({
    minUpHours: 6,
    minDownHours: 4,
    cost: { b: 32.5 },
    startLimitMw: 90,
  });
});

it('makes as many units as a row counts', () => {
  expect(read('unit-count.csv').units).toMatchObject(
    [1, 2, 3].map((number) => ({ name: `Alder ${number}`, minMw: 40, maxMw: 100 })),
  );
});

it("takes the plant's fuels, or asks for every price at once", () => {
  expect(units(file('no-fuel-price.csv')).problem).toMatchObject({
    choice: 'fuelPrice',
    blanks: [{ key: 'gas' }, { key: 'oil' }],
  });
  const gas = { name: 'Gas', pricePerGj: 8, co2TonnesPerGj: 0.056 };
  const plant = read('no-fuel-price.csv', { fuelPrice: ['oil=54 €/MWh'] }, { fuels: [gas] });
  expect(plant).toMatchObject({ currency: 'EUR', fuels: [gas, { name: 'oil', pricePerGj: 15 }] });
  expect(plant.units).toMatchObject([
    { fuel: 'Gas', heat: { b: 7.5 } },
    { fuel: 'oil', heat: { b: 11 } },
  ]);
});

it('asks for the hours of start tiers', () => {
  expect(units(file('tiers-without-hours.csv')).problem).toMatchObject({
    choice: 'set',
    blanks: [{ key: 'warmHours' }, { key: 'coldHours' }],
  });
  expect(read('tiers-without-hours.csv', { set: ['warmHours=8', 'coldHours=2 days'] }).units[0].startCosts).toEqual([
    { afterHours: 0, cost: 3000 },
    { afterHours: 8, cost: 4500 },
    { afterHours: 48, cost: 7000 },
  ]);
});

it('offers 0 for a missing minimum, and no column of text', () => {
  expect(units(file('no-minimum.csv')).problem.answers).toHaveLength(1);
  expect(answered('no-minimum.csv', 'set', 'minMw=0').units.map((unit) => unit.minMw)).toEqual([0, 0]);
  expect(read('no-minimum.csv', { set: ['minMw@oil=20', 'minMw=40%'] }).units.map((unit) => unit.minMw)).toEqual([
    80, 20,
  ]);
});

it('tells terms of heat from terms of cost by their measure', () => {
  expect(read('heat-terms.csv')).toMatchObject({
    fuels: [{ pricePerGj: near(4.739086) }],
    units: [{ heat: { a: near(0.00211011, 8), b: near(6.330335), c: near(316.5168, 4) } }],
  });
});

it('says that points will do for a concave curve in a case', () => {
  expect(() => parseCaseFile(file('concave-heat.json'), 'case.json')).toThrow(
    /Unit "Alder", heat curve.*points will do, with a largest error of 0.8 GJ an hour/,
  );
});

it('offers points for a concave curve in a table, with their true largest error', () => {
  const table = lines(
    'Name,Min,Max,a (GJ/MW²h),b (GJ/MWh),c (GJ/h),Fuel price (€/GJ)',
    'Alder,100,300,-0.002,8,200,5',
    'Birch,10,50,0.01,9,20,5',
  );
  expect(units(table).problem).toMatchObject({
    choice: 'concave',
    message: expect.stringContaining('largest error of 0.8 GJ an hour'),
  });
  const [alder, birch] = units(table, { concave: 'points' }).plant.units;
  const errors = Array.from({ length: 201 }, (_, step) => 100 + step).map((mw) =>
    Math.abs(-0.002 * mw ** 2 + 8 * mw + 200 - curveAt(alder.heat, mw)),
  );
  expect(Math.max(...errors)).toBeCloseTo(0.8, 9);
  expect(birch.heat).toEqual({ kind: 'quadratic', a: 0.01, b: 9, c: 20 });
  expect(units(table, { concave: 'leave-out' }).plant.units).toEqual([birch]);
});

it('reads durations beyond a day', () => {
  expect(read('durations.xlsx').units[0]).toMatchObject({ minUpHours: 36, minDownHours: 8 });
});

it('reads escaped names, without their phonetic guides', () => {
  expect(read('escaped-names.xlsx').units.map((unit) => unit.name)).toEqual(['Unit 1', 'G2', 'Rich']);
});

it('passes over a sheet of macros', () => {
  expect(series(file('macro-sheet.xlsx')).series.values).toEqual(Array.from({ length: 24 }, (_, hour) => 100 + hour));
});
