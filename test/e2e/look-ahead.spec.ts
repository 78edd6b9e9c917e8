import { expect, test } from './fixture';
import { drop } from './parts/drop';
import { ScenarioEditor } from './parts/editors';
import { runControls } from './parts/runs';

test('a day looks ahead, orders its own hours, and hands over at midnight', async ({ app, page }) => {
  const demandMw = Array.from({ length: 24 }, (_, hour) => Math.round(260 - 70 * Math.cos(hour / 3.8)));
  const clock = { start: '2026-03-02T00:00:00+01:00', timeZone: 'Europe/Berlin', periodMinutes: 60 };
  const unit = (name: string, b: number) => ({
    name,
    minMw: 40,
    maxMw: 200,
    cost: { kind: 'quadratic', a: 0.01, b, c: 300 },
  });
  const plant = { name: 'Riverside', currency: 'EUR', units: [unit('G1', 20), unit('G2', 30)] };
  await app.addCase({ format: 'stoker-case', version: 1, plant, scenario: { name: 'Monday', ...clock, demandMw } });
  const day = new ScenarioEditor(page);
  await day.open('Monday');

  await page.getByLabel('Look-ahead').selectOption({ label: '12 h' });
  await expect(page.getByRole('button', { name: 'Periods' })).toHaveText('36 × 60 min');
  const rows = [...demandMw, 191, 192, 193].map((mw, at) => `2026-03-0${at < 24 ? 2 : 3} ${at % 24}:00,${mw}`);
  await drop(app, 'forecast.csv', ['Time,Demand (MW)', ...rows].join('\n'));
  await expect(page.getByRole('dialog')).toContainText('The file covers only 3 of the 12 periods of the look-ahead');
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();

  const { verdict, timeline } = await runControls(page).solve();
  await expect(verdict).toContainText(/Cost of the ordered periods.*With look-ahead/);
  await expect(timeline.locator('.look-ahead')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Start and stop orders' })).toContainText('Start to');
  await expect(page.getByRole('region', { name: 'Start and stop orders' })).not.toContainText('Tue');

  await page.getByRole('button', { name: 'Plan the next day' }).click();
  await expect(page.getByLabel('Date', { exact: true })).toHaveValue('2026-03-03');
  await expect(day.forecast.focusedCell).toHaveText('191');
  await expect(page.getByLabel('Look-ahead')).toHaveValue('12');
});
