import { expect, type Page } from '@playwright/test';
import { PlantEditor, ScenarioEditor } from './editors';
import { Grid } from './grid';

// An engineer's way through the editors, with the example station's values.

const pick = (page: Page, label: string, option: string) =>
  page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
const rowsOf = (entries, ...keys: string[]) => entries.map((entry) => keys.map((key) => entry[key] ?? ''));

async function enterCurves(plant: PlantEditor, { name, cost, heat, fuel }, isMode = false) {
  const { page } = plant;
  async function enterQuadratic(curve) {
    for (const key of ['a', 'b', 'c']) await page.getByLabel(new RegExp(`^${key} \\(`)).fill(String(curve[key]));
  }
  await plant.tab('Heat curve');
  if (isMode) await pick(page, 'Mode', name);
  await page.getByRole('tabpanel', { name: 'Heat curve' }).getByLabel('Fuel', { exact: true }).selectOption(fuel);
  await pick(page, 'Heat curve', heat.points ? 'Points' : 'Quadratic');
  if (heat.points) {
    await pick(page, 'Typed as', 'Per hour');
    await plant.heatPoints.paste(1, 'Output', rowsOf(heat.points, 'mw', 'perHour'));
  } else await enterQuadratic(heat);
  await plant.tab('Cost curve');
  await pick(page, 'Cost curve', 'Quadratic');
  await enterQuadratic(cost);
}

async function enterStartsAndStops(plant: PlantEditor, { startCosts, startFuel, runDown }) {
  const { page } = plant;
  await plant.tab('Start costs');
  await plant.startCosts.paste(1, 'Off for at least', rowsOf(startCosts, 'afterHours', 'cost'));
  await plant.choose('Add rule', 'Start fuel');
  await pick(page, 'Starts burn', startFuel);
  await new Grid(page, 'Start fuel by tier').paste(1, 'Start fuel', rowsOf(startCosts, 'fuelGj'));
  await plant.choose('Add rule', 'Run-up');
  for (const [index, tier] of ['Hot', 'Warm', 'Cold'].entries()) {
    await pick(page, 'Start tier', tier);
    await new Grid(page, 'Run-up').paste(1, 'For', rowsOf(startCosts[index].runUp, 'hours', 'mw'));
  }
  await expect(page.getByRole('img', { name: /^Run-up of/ })).toBeVisible();
  await plant.choose('Add rule', 'Run-down');
  await new Grid(page, 'Run-down').paste(1, 'For', rowsOf(runDown, 'hours', 'mw'));
}

export async function enterPlant(page: Page, { name, currency, units, stores }) {
  const plant = new PlantEditor(page);
  const [steam, cycle] = units;
  await plant.choose('Add', 'New plant');
  await plant.answerName(name);

  await plant.tab('Fuels');
  await page.getByLabel('Currency', { exact: true }).fill(currency);
  await plant.button('Measures and gas day').click();
  await plant.fuels.paste(1, 'Fuel', [
    ['Gas', 'MWh', '', 37.8, 0.056, '6:00'],
    ['Coal', 't', 25, 90, 0.095, ''],
  ]);

  await plant.tab('Units');
  await plant.units.paste(1, 'Unit', rowsOf([steam, cycle], 'name', 'minMw', 'maxMw'));
  const limits = ['rampUpMwPerHour', 'rampDownMwPerHour', 'minUpHours', 'minDownHours', 'startLimitMw', 'stopLimitMw'];
  await plant.units.paste(1, 'Ramp ↑', rowsOf([steam, cycle], ...limits));
  await enterCurves(plant, steam);
  await enterStartsAndStops(plant, steam);
  await plant.choose('Add rule', 'Forbidden ranges');
  await new Grid(page, 'Forbidden ranges').paste(1, 'From', rowsOf(steam.forbiddenMw, 'from', 'to'));

  await plant.units.cell(2, 'Unit').click();
  await plant.choose('Add rule', 'Modes');
  await new Grid(page, 'Modes').paste(1, 'Mode', [
    ['1+1', 95, 205, 1, 'Yes', 'Yes'],
    ['2+1', 200, 420, 2, 'No', 'No'],
  ]);
  for (const mode of cycle.modes) await enterCurves(plant, mode, true);
  await plant.tab('Transitions');
  await new Grid(page, 'Cost of a change').type(1, 'To 2+1', '3500');
  await new Grid(page, 'Jump in a change').paste(1, 'To 1+1', [
    ['', 40],
    [40, ''],
  ]);
  await enterStartsAndStops(plant, cycle);
  await plant.choose('Add rule', 'Ambient table');
  const ambient = rowsOf(cycle.ambient, 'celsius', 'maxFactor', 'heatFactor');
  await new Grid(page, 'Ambient table').paste(1, 'Temperature', ambient);

  await plant.choose('Add unit', 'Peaker');
  await expect(plant.units.focusedCell).toHaveText('Peaker');

  await plant.choose('Add to plant', 'Stores');
  const sizes = ['capacityMwh', 'minMwh', 'chargeMw', 'dischargeMw'];
  const losses = ['chargeEfficiency', 'dischargeEfficiency', 'lossPerHour', 'costPerMwh'];
  await new Grid(page, 'Stores').paste(1, 'Store', rowsOf(stores, 'name', ...sizes, ...losses));
  await expect(plant.faults).toContainText('No faults');
  return plant;
}

export async function enterDay(day: ScenarioEditor, { name, timeZone, demandMw, ambientCelsius, reserveProducts }) {
  const { page } = day;
  await page.getByLabel('Time zone').fill(timeZone);
  await day.button('Periods').click();
  await page.getByLabel('Period length').fill('30');
  await day.button('Apply').click();
  await day.forecast.paste(1, 'Demand', demandMw);
  await day.forecast.paste(1, 'Temperature', ambientCelsius);

  await day.tab('Initial state');
  await day.initial.paste(1, 'State', [
    ['On', 60, 220],
    ['Off', 6, ''],
  ]);
  await new Grid(page, 'Store levels').type(1, 'At the start', '40');
  await day.tab('Fuel and CO2');
  await page.getByLabel('CO2 price').fill('65');

  await day.choose('Add rule', 'Reserve products');
  const [products, providers] = [new Grid(page, 'Reserve products'), new Grid(page, 'Providers')];
  const terms = ['minutes', 'sustainHours', 'needMw', 'shortfallPrice', 'none', 'limitMw'];
  await products.paste(1, 'Product', rowsOf(reserveProducts, 'name', 'direction', ...terms));
  await providers.paste(1, 'Holds', [['Yes', 6], ['No'], ['No'], ['Yes']]);
  await day.tab('Need and prices by period');
  await new Grid(page, 'The product by period').paste(1, 'Sale price', reserveProducts[0].price);
  await products.cell(2, 'Product').click();
  await day.tab('Who holds mFRR');
  await providers.type(3, 'While off', '45');
  await providers.cell(4, 'Holds').click();
  await page.keyboard.press('Space');

  await day.choose('More for this scenario', 'Rename');
  await day.answerName(name);
  await expect(day.faults).toContainText('Ready to solve');
}
