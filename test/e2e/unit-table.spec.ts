import { expect, test } from './fixture';
import { PlantEditor } from './parts/editors';
import { fromExcel, pasteText } from './parts/grid';

/** In the style of a public data set: no prices, a minimum as a share, start costs a MW, and a wind farm. */
const TABLE = [
  ['Resource', 'Fuel', 'Cap_Size', 'Min_Power', 'Heat_Rate_GJ_per_MWh', 'Start_Cost_per_MW', 'Max_Starts_per_Day'],
  ['Alder', 'gas', 200, 0.4, 7.5, 70, 2],
  ['Birch', 'oil', 50, 0.2, 11, 40, 4],
  ['Ridge', 'wind', 90, 0, 0, 0, 0],
];

test('a public-style unit table with no prices becomes a solved day @core', async ({ app, page }) => {
  const plant = new PlantEditor(page);
  const dialog = page.getByRole('dialog', { name: 'Import units' });
  await plant.choose('Add', 'New plant');
  await plant.answerName('Station');
  await plant.button('Import…').click();
  await pasteText(page, fromExcel(TABLE));

  await plant.button('Share of the maximum: 80 MW').click();
  await dialog.getByLabel('Price of gas', { exact: true }).fill('36');
  await dialog.getByLabel('Measure: Price of gas').selectOption('per MWh');
  await dialog.getByLabel('Price of oil', { exact: true }).fill('630');
  await dialog.getByLabel('Measure: Price of oil').selectOption('per t');
  await app.checkAccessibility();
  await plant.button('Use these').click();
  await dialog.getByLabel('Heating value of oil', { exact: true }).fill('42');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('2 units · 250 MW in all');
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('Max_Starts_per_Day');
  await plant.button('Import').click();

  await test.step("a later table uses the plant's fuels, and shows what it changes", async () => {
    await plant.button('Import…').click();
    await pasteText(
      page,
      fromExcel([
        ['Name', 'Fuel', 'Max MW', 'Efficiency'],
        ['Birch', 'Oil', 60, '30%'],
      ]),
    );
    await expect(dialog.getByRole('region', { name: 'Changes' })).toContainText('50 → 60');
    await app.checkAccessibility();
    await plant.button('Import').click();
  });

  await test.step('the curve editor follows the measure of heat rates, and offers points', async () => {
    await plant.reveal('plant.units.0.heat.b');
    await page.getByLabel('Heat rate in').selectOption('kJ/kWh');
    await expect(page.getByLabel('b (kJ/kWh)')).toHaveValue('7500');
    await page.getByLabel('b (kJ/kWh)').fill('8000');
    await page.getByLabel('a (GJ/MW²h)').fill('-0.002');
    await plant.button('Use points').click();
    await expect(plant.faults).toHaveText('No faults in this plant.');
  });

  await plant.units.type(2, 'Min', '0.2');
  await expect(plant.faults).toContainText('under 1% of the maximum');

  const day = await plant.newDay('2026-06-01');
  await pasteText(page, fromExcel(Array.from({ length: 24 }, () => 230)));
  const run = await app.runEnded(await day.solve());
  expect(run.result.warnings[0].message).toContain('under 1% of the maximum');
  await expect(page.locator('summary', { hasText: 'warning' })).toContainText('the minimum output of 0.2 MW');
  expect(run.status).toBe('optimal');
  // Alder gives 200 MW on gas at 10 a GJ and Birch 30 MW on oil at 15, after one start each.
  const hourly = (-0.002 * 200 ** 2 + 8 * 200) * 10 + 12 * 30 * 15;
  expect(run.cost).toBeCloseTo(24 * hourly + 14_000 + 2_000, 1);
});
