import { expect, test } from '../e2e/fixture';
import { runControls } from '../e2e/parts/runs';

test('the picture in the README', async ({ app, page }) => {
  await page.setViewportSize({ width: 1360, height: 900 });
  await app.addCase('test/cases/plants/day-6.json');
  const result = await runControls(page).solve();
  await expect(result.verdict).toContainText('Optimal');
  await result.pointAt('', 9, 24);
  await page.screenshot({ path: 'docs/screenshot.png' });
});
