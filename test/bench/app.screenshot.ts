import { readCaseFile } from '../../src-main/files/case-file';
import { expect, test } from '../e2e/fixture';
import { runControls } from '../e2e/parts/runs';

test('the picture in the README', async ({ app, page }) => {
  const day = await readCaseFile('test/cases/plants/day-6.json');
  Object.assign(day.scenario, { name: 'Tuesday, day ahead', start: '2027-01-12T00:00:00+01:00' });
  await page.setViewportSize({ width: 1280, height: 752 });
  await app.addCase(day);
  const result = await runControls(page).solve();
  await expect(result.verdict).toContainText('Optimal');
  await page.getByRole('region', { name: 'Settings' }).waitFor();
  await result.pointAt(day.plant.units[4].name, 17, day.scenario.demandMw.length);
  await expect(result.cellNote).toBeVisible();
  await page.screenshot({ path: 'docs/screenshot.png' });
});
