import type { Locator } from '@playwright/test';
import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { fromExcel, pasteText } from './parts/grid';

async function tabTo(target: Locator, key = 'Tab') {
  const hasFocus = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 30 && !(await hasFocus()); presses++) await target.page().keyboard.press(key);
  await expect(target).toBeFocused();
}

test('a day is planned by keyboard alone, from a pasted table with headings', async ({ app, page }) => {
  const day = new ScenarioEditor(page);
  const { keyboard } = page;
  await tabTo(day.button('New day'));
  await keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'Take the settings' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(day.forecast.focusedCell).toHaveAttribute('data-column', 'Demand');

  // Tomorrow may have 23 or 25 hours.
  const { demandMw } = (await app.call('scenarios.get', { id: day.id })).draft;
  await pasteText(page, fromExcel(['Load (MW)', ...demandMw.map(() => '210,5')]));
  await expect(page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true })).toBeEnabled();
  await keyboard.press('Enter');
  await expect(day.forecast.focusedCell).toHaveText('210.5');

  await tabTo(page.getByRole('tab', { name: 'Forecast' }), 'Shift+Tab');
  await keyboard.press('ArrowRight');
  await tabTo(day.windows.root);
  for (const text of ['unit 1', 'Must run', '2', '5']) {
    await keyboard.type(text);
    await keyboard.press('Tab');
  }
  await keyboard.press('ControlOrMeta+Enter');
  await page.waitForURL(/#\/runs\//, { timeout: 120_000 });
  const run = await app.runEnded(day.id);
  expect(run.case.scenario.windows).toEqual([{ unit: 'Unit 1', kind: 'on', from: 2, to: 5 }]);
  await tabTo(day.button('Approve'));
  await keyboard.press('Space');
  await expect(day.button('Approved')).toBeVisible();
});

test('a link to a field opens its tab and gives it the focus', async ({ app, page }) => {
  const [plant, day] = [new PlantEditor(page), new ScenarioEditor(page)];
  await app.addCase('test/cases/plants/day-12.json');
  await day.forecast.root.waitFor();
  async function expectCell(field, grid, row: number, heading: string) {
    await day.reveal(field);
    await expect(grid.focusedCell.and(grid.cell(row, heading)), field).toBeInViewport();
  }
  await expectCell('scenario.windows.0.to', day.windows, 1, 'Last');
  await expectCell('scenario.demandMw.22', day.forecast, 23, 'Demand');
  await expectCell('scenario.initial.2.hours', day.initial, 4, 'In that state for');
  await expectCell('scenario.fuelCaps', day.fuelPrices, 1, 'Fuel cap');
  await day.reveal('scenario.reserve.percent');
  await expect(page.getByLabel('Reserve (% of demand)')).toBeFocused();

  await page.keyboard.press('ControlOrMeta+1');
  await plant.units.root.waitFor();
  await expectCell('plant.fuels.1.pricePerGj', plant.fuels, 2, 'Price');
  await expectCell('plant.units.11.rampUpMwPerHour', plant.units, 12, 'Ramp ↑');
  await expectCell('plant.units.3.startCosts.2.cost', plant.startCosts, 3, 'Start cost');
  await expect(page.getByRole('heading', { name: 'Steam 2' })).toBeVisible();
});
