import { expect, test } from '../e2e/fixture';
import { runControls } from '../e2e/parts/runs';

test('the picture in the README', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 900 });
  const { draft } = await app.addCase('resources/examples/station.json');
  const result = await runControls(page).solve();
  await expect(result.verdict).toContainText('Optimal');
  await page.getByRole('region', { name: 'Settings' }).waitFor();
  await result.pointAt('Combined cycle', 35, draft.demandMw.length);
  await expect(result.cellNote).toBeVisible();
  await page.screenshot({ path: 'docs/screenshot.png' });
});
