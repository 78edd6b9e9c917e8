import { readFileSync } from 'node:fs';
import { readCsv, readPdf, readXlsx } from '../reports/read-back';
import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { Grid } from './parts/grid';
import { enterDay, enterPlant } from './parts/station';
import { checkBothThemes } from './parts/themes';

const station = JSON.parse(readFileSync('resources/examples/station.json', 'utf8'));

test('the example station is entered, solved, and read back from its three reports', async ({ app, page }) => {
  test.slow();
  const plant = await enterPlant(page, station.plant);
  const day = await plant.newDay('2027-06-15');
  await enterDay(day, station.scenario);

  const { case: entered, result } = await app.runEnded(await day.solve());
  expect(entered).toEqual(station);
  expect(result.status).toBe('optimal');
  const [battery] = result.stores;
  expect(Math.min(...battery.mw)).toBeLessThan(-10);
  expect(new Set(result.units[1].mode)).toEqual(new Set([null, '1+1', '2+1']));

  const exportAs = async (format: string) => (await app.saveFile(() => day.choose('Export', format))).bytes;
  const heldMw = (product, provider: string) => product.held.find(({ name }) => name === provider).mw;
  const [fcr, mfrr] = result.reserveProducts;
  const columns = new Map<string, number[]>([
    ['Store MW: Battery', battery.mw],
    ['Store level MWh: Battery', battery.levelMwh],
    ['Product held MW: FCR, Battery', heldMw(fcr, 'Battery')],
    ['Product held MW: mFRR, Peaker', heldMw(mfrr, 'Peaker')],
  ]);
  const tables = [
    readCsv(await exportAs('Schedule (CSV)')),
    (await readXlsx(await exportAs('Workbook'))).sheets.Schedule,
  ];
  for (const [header, ...rows] of tables) {
    for (const [heading, values] of columns) {
      expect(header).toContain(heading);
      const read = rows.map((row) => Number(row[header.indexOf(heading)]));
      expect(read, heading).toEqual(values.map((value) => expect.closeTo(value, 3)));
    }
  }

  const lines = (await readPdf(await exportAs('PDF'))).text.split('\n');
  function expectTable(title: string, ...series: number[][]) {
    const rows = lines.slice(lines.indexOf(title)).filter((line) => /^\d\d:\d\d \d+ /.test(line));
    const read = rows.slice(0, battery.mw.length).map((line) =>
      line
        .split(' ')
        .slice(2, 2 + series.length)
        .map(Number),
    );
    // Printed to one decimal.
    const planned = battery.mw.map((_, period) => series.map((values) => expect.closeTo(values[period], 0.99)));
    expect(read, title).toEqual(planned);
  }
  const totalMw = ({ held }) => battery.mw.map((_, period) => held.reduce((sum, { mw }) => sum + mw[period], 0));
  expectTable('Stores by period', battery.mw, battery.levelMwh);
  expectTable('FCR by period', fcr.soldMw, totalMw(fcr), heldMw(fcr, 'Steam set'), heldMw(fcr, 'Battery'));
  expectTable(
    'mFRR by period',
    battery.mw.map(() => 40),
    mfrr.shortMw,
    totalMw(mfrr),
  );
});

test('a rule takes room only where it is used, and its faults lead to their cells', async ({ app, page }) => {
  test.slow();
  const [plant, day] = [new PlantEditor(page), new ScenarioEditor(page)];
  const unitTabs = page.getByRole('tablist', { name: 'Parts of the unit' }).getByRole('tab');
  await plant.open('Tunçbilek');
  await expect(unitTabs).toHaveText([/Cost curve/, /Heat curve/, /Start costs/]);

  await day.choose('Add', 'Example station');
  await day.tab('Reserve products');
  await checkBothThemes(app);
  async function expectCell(field: string, name: string, row: number, heading: string) {
    const grid = new Grid(page, name);
    await day.reveal(field);
    await expect(grid.focusedCell.and(grid.cell(row, heading)), field).toBeInViewport();
  }
  await expectCell('scenario.storeLevels.0.startMwh', 'Store levels', 1, 'At the start');
  await expectCell('scenario.reserveProducts.1.providers.2.offMw', 'Providers', 3, 'While off');
  await expectCell('scenario.reserveProducts.0.price.40', 'The product by period', 41, 'Sale price');
  await expectCell('scenario.takeOrPay', 'Take-or-pay contracts', 1, 'Fuel');
  await app.checkAccessibility();

  await plant.open(station.plant.name);
  // 2,690 GJ/h of coal at 3.60 and 0.095 t × 65 a GJ, over 300 MW, and 4 a MWh beside it.
  await expect(plant.units.cell(1, 'Full load')).toHaveText('91.6');
  await expectCell('plant.units.1.modes.1.heat.points.2.mw', 'Points of the heat curve', 3, 'Output');
  await expect(plant.heatPoints.focusedCell).toHaveText('420');
  await expectCell('plant.units.1.transitions.1.jumpMw', 'Jump in a change', 2, 'To 1+1');
  await expectCell('plant.units.0.startCosts.2.runUp.1.mw', 'Run-up', 2, 'Output');
  await page.keyboard.type('500');
  await page.keyboard.press('Enter');
  await expect(new Grid(page, 'Run-up').cell(2, 'Output')).toHaveAttribute('aria-invalid', 'true');
  await expect(unitTabs.filter({ hasText: 'to mend' })).toHaveText(/Run-up/);
  await checkBothThemes(app);

  await plant.button('Remove the run-up').click();
  await expect(unitTabs.filter({ hasText: 'Run-up' })).toBeHidden();
  await expect(plant.faults).not.toContainText('1 fault');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(unitTabs.filter({ hasText: 'to mend' })).toHaveText(/Run-up/);
});
