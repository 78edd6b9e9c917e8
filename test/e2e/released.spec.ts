import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { expect, test } from './fixture';

test('each address of release 0.1.0 opens its page on the database of that release', async ({ app }) => {
  await app.quit();
  rmSync(app.dataFolder, { recursive: true, maxRetries: 5 });
  mkdirSync(app.dataFolder);
  copyFileSync('test/store/fixtures/0.1.0.db', app.databaseFile);
  const page = await app.start();
  const main = page.getByRole('main');
  const tab = (name: string) => main.getByRole('tab', { name, selected: true });
  const listedRuns = main.getByRole('table', { name: 'Runs', exact: true }).locator('tbody').getByRole('row');
  async function open(address: string, title: string | RegExp) {
    await page.evaluate((address) => (location.hash = address), address);
    await expect(main.getByRole('heading', { level: 1 }), address).toHaveText(title);
  }

  await open('/plants/2', 'Kazarlis 10-unit system');
  await expect(main.getByRole('grid', { name: 'Units' })).toContainText('U10');
  await open('/plants/3?field=plant.fuels', 'Işıklar');
  await expect(tab('Fuels')).toBeVisible();
  await open('/scenarios/3?field=scenario.demandMw.1', 'Monday');
  await expect(main.locator('.grid-cell.active').first()).toHaveText('80');
  await open('/runs/1', '=1+2');
  await expect(main.getByRole('region', { name: 'Verdict' })).toContainText('2,400.00');
  await expect(main.getByRole('button', { name: 'Approved', exact: true })).toBeVisible();
  await open('/runs/3?tab=sweep', /Self-scheduling/);
  await expect(tab('Sweep')).toBeVisible();
  await open('/runs/1?tab=method', '=1+2');
  await expect(tab('Compare methods')).toBeVisible();
  await open('/runs/5', /cannot be reached/);
  await open('/history', 'History');
  await expect(listedRuns).toHaveCount(6);
  await open('/compare?before=1&after=2', /Compare/);
  await expect(main).toContainText(/=1\+2.*MILP/);
  await open('/history?plant=3&show=approved&from=2026-03-01&sort=cost', 'History');
  await expect(listedRuns).toHaveText([/=1\+2/]);
  for (const address of ['/', '/no/such/page']) {
    await open('/backups', 'Backups');
    await open(address, 'Monday');
  }
});
