import { describe, expect, it } from 'vitest';
import { lines, units } from './tables';

const MMBTU = 1.05505585262;
const costed = (names, values, choices = {}) =>
  units(lines(`Name;Min MW;Max MW;Cost per MWh;${names}`, `G1;50;200;30;${values}`), choices);
const fired = (names, values, choices = {}) =>
  units(lines(`Name;Min MW;Max MW;Fuel;${names}`, `G1;50;200;Coal;${values}`), choices);
const plantOf = ({ problem, plant }) => (expect(problem?.message).toBeUndefined(), plant);

describe('a measure is understood whole', () => {
  it.each([
    ['Start cost (M$)', '0.02', 20_000],
    ['Start cost [kEUR/start]', '7', 7_000],
    ['Start cost (thousand €)', '7', 7_000],
    ["Start cost (£'000)", '7', 7_000],
    ['Start cost in 1000 USD', '7', 7_000],
    ['Start cost (10^3 $)', '7', 7_000],
    ['Startkosten (T€)', '7', 7_000],
    ['Start cost (Rs lakh)', '7', 700_000],
    ['Start cost', '€7k', 7_000],
    ['Start cost (k€)', '€7', 7_000],
    ['Start cost ($/MW-start)', '70', 14_000],
    ['Start cost per MW ($/MW)', '70', 14_000],
    ['Start cost per MW installed (k€)', '0.07', 14_000],
    ['startupcostpermw', '70', 14_000],
    ['start_cost_eur_mw', '70', 14_000],
    ['Start cost (2020 $/kW)', '0.07', 14_000],
    ['Cost per start', '900', 900],
    ['Start cost per MW (hot)', '70', 14_000],
  ])('%s: %s', (name, value, cost) => {
    expect(plantOf(costed(name, value)).units[0].startCosts).toEqual([{ afterHours: 0, cost }]);
  });

  it.each([
    ['Ramp (MW/15 min)', '30', 120],
    ['Ramp rate (% of Pmax per minute)', '1', 120],
    ['Ramp (p.u./h)', '0.6', 120],
    ['ramp_mw_min', '2', 120],
    ['Ramp per minute (kW)', '2000', 120],
    ['Ramp (MW/h)', '2 MW/min', 120],
    ['Ramp (MW/min)', '1%', 120],
  ])('%s: %s', (name, value, mw) => {
    expect(plantOf(costed(name, value)).units[0].rampUpMwPerHour).toBe(mw);
  });

  it.each([
    ['Marginal cost (p/kWh)', '4.5'],
    ['Cost c/kWh', '4.5'],
    ['Marginal cost (US cents/kWh)', '4.5'],
    ['Variable cost (€ct/kWh)', '4.5'],
    ['Cost ($/kWh)', '0.045'],
    ['Cost (mills/kWh)', '45'],
    ['Marginal cost (k€/GWh)', '45'],
  ])('%s: %s', (name, value) => {
    expect(plantOf(units(lines(`Name;Min;Max;${name}`, `G1;50;200;${value}`))).units[0].cost.b).toBe(45);
  });

  it.each([
    ['Fuel price (p/therm)', '80', 8 / MMBTU],
    ['Fuel price (ct/kWh)', '3.6', 10],
    ['Fuel cost (EUR/MWh_th)', '36', 10],
    ['Fuel price ($/t);LHV (kcal/kg)', '100;6000', 100 / 25.1208],
    ['Fuel price (TL/1000 Sm³);Heating value (MJ/Sm3)', '7000;35', 200],
    ['Fuel price (€/l);Calorific value (kWh/l)', '0.9;10', 25],
    ['Fuel price;Price unit;Heating value (GJ/t)', '100;€/t;25', 4],
    ['Fuel price', '36 €/MWh', 10],
  ])('%s: %s', (names, values, price) => {
    expect(plantOf(fired(`Efficiency (%);${names}`, `40;${values}`)).fuels[0].pricePerGj).toBeCloseTo(price, 8);
  });

  it.each([
    ['CO2 (kg/GJ)', '95', 0.095],
    ['CO2 (g/kWh)', '900', 0.1],
    ['Emission factor (tCO2/MWh_th)', '0.36', 0.1],
    ['CO2 (t/MWhe)', '0.9', 0.1],
    ['CO2 (t/t);LHV (GJ/t)', '2.5;25', 0.1],
  ])('%s: %s', (names, values, tonnes) => {
    expect(
      plantOf(fired(`Efficiency;Fuel price (€/GJ);${names}`, `0.4;3;${values}`)).fuels[0].co2TonnesPerGj,
    ).toBeCloseTo(tonnes, 9);
  });

  it.each([
    ['Heat rate (MWh_th/MWh_el)', '2.5'],
    ['Heat rate (MJ/kWh)', '9'],
    ['heat_rate_gj_mwh', '9'],
    ['Specific fuel consumption (g/kWh);LHV (MJ/kg)', '225;40'],
  ])('%s: %s', (names, values) => {
    expect(plantOf(fired(`Fuel price (€/GJ);${names}`, `3;${values}`)).units[0].heat.b).toBeCloseTo(9, 9);
  });
});

describe('or asked for', () => {
  it.each([
    ['Start cost (zorkmids)', '"zorkmids"'],
    ['Start cost per turbine', '"turbine"'],
    ['Start cost (EUR/MW/year)', '"year"'],
    ['Stop cost (千円)', '"千円"'],
    ['Min up time (periods)', '"periods"'],
    ['Ramp (MW/m)', '"m"'],
    ['Ramp up (%)', 'no whole measure'],
    ['Stop cost (€/h)', 'no whole measure'],
  ])('%s', (name, words) => {
    const { problem } = costed(name, '5');
    expect(problem.message).toContain(words);
    const [{ value }] = problem.answers;
    expect(
      costed(name, '5', { [problem.choice]: problem.choice === 'measure' ? [value] : value }).problem,
    ).toBeUndefined();
  });

  it('in a cell', () => {
    expect(costed('Min up', '5 shifts').problem.message).toContain('"5 shifts", which is not a number');
    expect(costed('Min up', '5 MW').problem.choice).toBe('measure');
  });

  it('the heating value of a fuel priced by the tonne', () => {
    const table = ['Efficiency;Fuel price (€/t)', '0.4;100'];
    expect(fired(...table).problem).toMatchObject({ choice: 'heatingValue', blanks: [{ key: 'Coal' }] });
    expect(fired(...table, { heatingValue: ['coal=35 MJ/Sm3'] }).problem.choice).toBe('heatingValue');
    expect(fired(...table, { heatingValue: ['coal=25 GJ/t'] }).plant.fuels[0].pricePerGj).toBe(4);
  });

  it.each([
    ['Efficiency;Fuel price', '0.4;25', {}, 'measure'],
    ['Heat rate (GJ/MWh);Fuel price', '9;25', {}, 'measure'],
    ['Efficiency;Fuel price (€/GJ);Min up', '0.4;3;240', {}, 'measure'],
    ['Efficiency;Fuel cost (€/MWh)', '0.4;25', {}, 'map'],
    ['Efficiency', '0.4', { fuelPrice: ['coal=25'] }, 'fuelPrice'],
    ['Efficiency;Fuel price (€/GJ);CO2 (t/MWh)', '0.4;3;0.34', {}, 'measure'],
  ])('%s: %s', (names, values, choices, choice) => {
    expect(fired(names, values, choices).problem.choice).toBe(choice);
  });

  it.each([
    ['Heat rate (GJ/MWh);CO2 (t/GJ)', '9;0.9', 'above that of any fuel'],
    ['Heat rate (kJ/kWh)', '9', 'efficiency above 100%'],
    ['Heat rate (GJ/MWh);Ramp (MW/h)', '9;2', 'takes 3.1 days'],
    ['Heat rate (GJ/MWh);Min up (h)', '9;1440', 'longer than a month'],
  ])('where %s gives what no plant has, until the user confirms it', (names, values, words) => {
    const read = (choices) => fired(`Fuel price (€/GJ);${names}`, `3;${values}`, choices);
    expect(read({}).problem).toMatchObject({ choice: 'measure', message: expect.stringContaining(words) });
    const column = names.split(';').at(-1);
    expect(read({ measure: [`${column}=${/\((.*)\)/.exec(column)[1]}`] }).warnings[0].message).toContain(words);
  });
});

it('warns of an unused column that looks like a rule, until it is ignored by choice', () => {
  const table = ['Max starts per day;Must run;Owner', '2;0;Us'];
  const { warnings, notes } = costed(...table);
  expect(warnings).toEqual([{ choice: 'map', message: expect.stringMatching(/: "Max starts per day"\.$/) }]);
  expect(notes[0].message).toBe('Columns not used: "Must run", "Owner".');
  expect(costed(...table, { map: ['ignore=Max starts per day'] }).warnings).toEqual([]);
});

it('takes a minimum of 1 for a MW', () => {
  expect(plantOf(units(lines('Name,Min,Max,Cost per MWh', 'G1,1,20,30'))).units[0].minMw).toBe(1);
});

it('warns of a given value that fits no unit', () => {
  expect(costed('Owner', 'Us', { set: ['minUpHours@G2=4'] }).warnings[0].message).toContain('was not used');
});
