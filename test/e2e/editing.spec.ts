import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { checkBothThemes } from './parts/themes';

const EXAMPLE = 'Eight one-hour stages, units 3 and 4 running';

test('edits undo and redo, survive a restart unfinished, and scenarios follow a renamed unit @core', async ({
  app,
}) => {
  let plant = new PlantEditor(app.page);
  const { keyboard } = app.page;
  await plant.open('Tunçbilek');
  await plant.units.type(3, 'Unit', '=1+2');
  await plant.units.type(1, 'Max', '3o');
  await expect(plant.units.cell(1, 'Max')).toHaveAttribute('aria-invalid', 'true');
  await expect(plant.faults).toContainText('must be a number, not "3o"');
  await keyboard.press('ControlOrMeta+z');
  await expect(plant.units.cell(1, 'Max')).toHaveText('32');
  await keyboard.press('ControlOrMeta+y');
  await expect(plant.units.cell(1, 'Max')).toHaveText('3o');

  await plant.units.cell(4, 'Unit').click();
  await plant.button('Delete unit').click();
  await plant.notes.getByRole('button', { name: 'Undo' }).click();

  // The real clipboard, and then a cell that is still open when the app closes.
  await plant.units.cell(1, 'Min up').click();
  await keyboard.press('Shift+ArrowRight');
  await keyboard.press('ControlOrMeta+c');
  await keyboard.press('ArrowDown');
  await keyboard.press('ControlOrMeta+v');
  await expect(plant.units.cell(2, 'Min down')).toHaveText('1');
  await keyboard.type('2,5');

  plant = new PlantEditor(await app.restart());
  const day = new ScenarioEditor(app.page);
  await day.tab('Initial state');
  await expect(day.initial.cell(3, 'Unit')).toHaveText('=1+2');
  for (const row of [3, 4]) await expect(day.initial.cell(row, 'State')).toHaveText('On');
  await day.faults.getByRole('link').click();
  await expect(plant.units.focusedCell).toHaveText('3o');
  await expect(plant.units.cell(2, 'Min up')).toHaveText('2.5');
});

test('fuels, curves, markets and caps can be typed, exported and imported', async ({ app, page }) => {
  const [plant, day] = [new PlantEditor(page), new ScenarioEditor(page)];
  await plant.open('Tunçbilek');
  await plant.tab('Fuels');
  await plant.fuels.cell(1, 'Fuel').click();
  await page.keyboard.type('Gas');
  for (const text of ['8,5', '0.056']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await plant.reveal('plant.units.1.fuel');
  await expect(page.getByLabel('Fuel', { exact: true })).toBeFocused();
  await page.getByLabel('Fuel', { exact: true }).selectOption('Gas');
  await page.getByLabel('Heat curve', { exact: true }).selectOption('Points');
  await page.getByLabel('Typed as').selectOption('Incremental');
  await page.getByLabel('Heat rate in').selectOption('kJ/kWh');
  await expect(plant.heatPoints.root).toContainText('kJ/kWh');
  await plant.heatPoints.paste(1, 'Output', [
    [17, 10_000],
    [65, 8_000],
    [90, 9_000],
  ]);
  await plant.heatPoints.cell(3, 'Output').click();
  await plant.button('Delete point').click();
  await plant.tab('Start costs');
  await plant.startCosts.paste(2, 'Off for at least', [[8, 500]]);

  await day.open(EXAMPLE);
  await day.button('Market and renewables').click();
  await page.getByLabel('Sell to the market').check();
  await day.button('Add renewable').click();
  await page.getByLabel('Name of renewable 1').fill('Wind');
  await day.button('Done').click();
  await day.forecast.paste(1, 'Sell price', new Array(8).fill(['-4,5', 20, 12]));
  await day.tab('Outages');
  await page.getByRole('radio', { name: 'Derate' }).check();
  await day.dragWindow('Unit 4', 3, 2, 8);
  await expect(day.windows.focusedCell).toHaveAttribute('data-column', 'Output');
  await page.keyboard.type('140');
  await day.tab('Fuel and CO2');
  await page.getByLabel('CO2 price').fill('70');
  await day.fuelPrices.type(1, 'Fuel cap', '9000');

  const file = await app.saveFile(() => day.choose('More for this scenario', 'Export case file'));
  const typed = JSON.parse(file.bytes.toString());
  expect(typed.plant.fuels).toEqual([{ name: 'Gas', pricePerGj: 8.5, co2TonnesPerGj: 0.056 }]);
  expect(typed.plant.units[1]).toMatchObject({
    fuel: 'Gas',
    heat: {
      points: [
        { mw: 17, perHour: 170 },
        { mw: 65, perHour: 554 },
      ],
    },
    startCosts: [
      { afterHours: 0, cost: 240 },
      { afterHours: 8, cost: 500 },
    ],
  });
  expect(typed.scenario).toMatchObject({
    market: { sell: { price: new Array(8).fill(-4.5), limitMw: new Array(8).fill(20) } },
    renewables: [{ name: 'Wind', maxMw: new Array(8).fill(12) }],
    windows: [{ unit: 'Unit 4', kind: 'derate', from: 2, to: 3, mw: 140 }],
    co2Price: 70,
    fuelCaps: [{ fuel: 'Gas', gj: 9000 }],
  });

  await day.choose('More for this scenario', 'Rename');
  await day.answerName('Typed');
  const importCase = () => day.choose('Add', 'Import case file');
  await app.openFile(importCase, { name: 'cut.json', buffer: file.bytes.subarray(0, 200) });
  await expect(day.notes.getByRole('alert')).toContainText('cut.json');
  await app.openFile(importCase, file.path);
  await expect(day.title).toHaveText(EXAMPLE);
  expect((await app.call('scenarios.get', { id: day.id })).draft).toEqual(typed.scenario);

  await day.choose('More for this scenario', 'Delete');
  await expect(day.link(EXAMPLE)).toBeHidden();
  await expect(day.notes).toContainText('Its runs stay in the history');
  await day.notes.getByRole('button', { name: 'Undo' }).last().click();
  await expect(day.title).toHaveText(EXAMPLE);
});

test('the editors have no serious accessibility finding, in light or dark @axe', async ({ app, page }) => {
  test.slow();
  const [plant, day] = [new PlantEditor(page), new ScenarioEditor(page)];
  async function checkDialog(opener: string | RegExp) {
    await day.button(opener).click();
    await page.getByRole('dialog').waitFor();
    await checkBothThemes(app);
    await page.keyboard.press('Escape');
  }

  await day.forecast.type(2, 'Demand', 'much');
  await expect(day.faults).toContainText('1 fault');
  await checkBothThemes(app);
  for (const opener of ['Market and renewables', 'Periods', 'New day', 'Settings']) await checkDialog(opener);
  await day.dragWindow('Unit 1', 2, 5, 8);
  await checkBothThemes(app);
  for (const tab of ['Initial state', 'Fuel and CO2']) {
    await day.tab(tab);
    await checkBothThemes(app);
  }

  await plant.open('Tunçbilek');
  await page.getByLabel('Cost curve', { exact: true }).and(page.locator('select')).selectOption('Points');
  await plant.button('More for this plant').click();
  await checkBothThemes(app);
  await page.keyboard.press('Escape');
  await plant.tab('Fuels');
  await checkBothThemes(app);
});

test("a station's prices and solar forecast are on screen at 1366 by 768", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.addCase('test/cases/real/station-6.json');
  for (const name of ['Buy price', 'Sell price', 'Sell limit', /^Solar\s*MW/]) {
    await expect(page.getByRole('columnheader', { name })).toBeInViewport({ ratio: 1 });
  }
  await expect(page.getByRole('img', { name: 'Market prices by period' })).toBeInViewport({ ratio: 1 });
});
