import { readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { readPdf } from '../reports/read-back';
import { strayNumbers } from '../support/stray-numbers';
import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { pasteText } from './parts/grid';
import { historyPage, resultPage } from './parts/runs';

const merchant = () => JSON.parse(readFileSync('resources/examples/merchant.json', 'utf8'));

test('a number that can be read in two ways waits, saved, for an answer', async ({ app, page }) => {
  const { plantId } = await app.addCase(merchant());
  const blank = await app.call('scenarios.add', { plantId });
  await page.evaluate((id) => (location.hash = `/scenarios/${id}`), blank.id);
  const day = new ScenarioEditor(page);
  const question = page.getByRole('group', { name: 'Which number is meant' });

  await expect(day.faults).toContainText('The demand is still empty');
  await day.button('No demand, only sell').click();
  await expect(day.faults).toContainText('price');
  await day.forecast.cell(1, 'Sell price').click();
  await pasteText(page, '2.450, 2.300, 950, 850');
  await expect(question).toContainText('Sell price: "2.450" and "2.300"');
  await expect(day.faults).toContainText('can mean 2450 or 2.45');
  await day.saved();
  await page.reload();
  await question.getByRole('button', { name: '2450 and 2300' }).click();
  await expect(day.forecast.cell(2, 'Sell price')).toHaveText('2300');

  await day.tab('Fuel and CO2');
  await page.getByLabel('CO2 price').pressSequentially('1.125');
  await expect(question).toContainText('CO2 price');
  await page.keyboard.press('Alt+2');
  await expect(question).toBeHidden();
  await day.saved();
  expect((await app.call('scenarios.get', { id: blank.id })).draft.co2Price).toBe(1.125);

  await page.getByLabel('Time limit').fill('3.600');
  await expect(question).toContainText('Time limit');
  await question.getByRole('button', { name: '3600' }).click();
  await expect(page.getByLabel('Time limit')).toHaveValue('3600');
});

test('with the decimal comma, no screen, chart or PDF has a number with a point', async ({ app, page }) => {
  const solved = merchant();
  solved.plant.units[0].minUpHours = 2.25;
  const scenario = await app.addCase(solved);
  const day = new ScenarioEditor(page);
  const runId = await day.solve();

  // Charts are drawn, so their words are caught on the way to the canvas.
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      this.canvas.dataset.drawn = `${this.canvas.dataset.drawn ?? ''} ${text}`;
      fillText.call(this, text, ...place);
    };
  });
  const verbatim = [version, /(?:\(|Step rule )3\.[67]/g, /stoker solve .*/g];
  async function expectCommas(name) {
    for (const chart of await page.locator('canvas:visible').all()) await chart.hover();
    const text = await page.evaluate(() =>
      [
        document.body.innerText,
        ...[...document.querySelectorAll('main *')].flatMap((element) => [
          element.getAttribute('title'),
          element.getAttribute('data-drawn'),
          element instanceof HTMLInputElement ? element.value : '',
        ]),
      ].join('\n'),
    );
    expect(strayNumbers(text, verbatim), name).toEqual([]);
  }

  await day.button('Settings').click();
  await page.getByLabel('Decimal mark').selectOption({ label: 'Comma: 1.234,5' });
  await page.keyboard.press('Escape');
  const result = resultPage(page);
  await expect(result.verdict).toContainText('2,25 hours');
  await expectCommas('result');

  const pdf = await app.saveFile(() => day.choose('Export', 'Report (PDF)'));
  expect(strayNumbers((await readPdf(pdf.bytes)).text, verbatim)).toEqual([]);

  await result.openTab('Sweep');
  await page.getByLabel('Steps', { exact: true }).fill('2');
  await day.button('Run the sweep').click();
  await expect(page.getByRole('table', { name: 'Steps of the sweep' }).getByRole('row').last()).toContainText(
    'Optimal',
    { timeout: 60_000 },
  );
  await expectCommas('sweep');

  await historyPage(page).open();
  await expect(historyPage(page).rows.first()).toContainText(/\d,\d\d \w+ profit/);
  await expectCommas('history');
  await page.evaluate((id) => (location.hash = `/compare?before=${id}&after=${id + 1}`), runId);
  await expect(page.getByText(/^B earns/)).toBeVisible();
  await expectCommas('comparison');

  await page.evaluate((id) => (location.hash = `/scenarios/${id}`), scenario.id);
  await expect(day.faults).toContainText('2,25 hours');
  await expectCommas('scenario');
  await page.evaluate((id) => (location.hash = `/plants/${id}`), scenario.plantId);
  await expect(new PlantEditor(page).units.root).toContainText('2,25');
  await expectCommas('plant');
});
