import { readFileSync } from 'node:fs';
import { expect, test } from './fixture';
import { resultPage, runControls } from './parts/runs';
import { checkBothThemes } from './parts/themes';

test('an infeasible day shows its whole shortfall, and is planned anyway under a mark', async ({ app, page }) => {
  const short = JSON.parse(readFileSync('test/cases/refused/infeasible-capacity.json', 'utf8'));
  Object.assign(short.scenario, { start: '2026-03-02T15:00:00+01:00', demandMw: [100, 210, 230, 120] });
  await app.addCase(short);
  await runControls(page).solve();

  await expect(page.getByRole('region', { name: 'No plan can meet every rule' })).toContainText('Period 2 (16:00)');
  const shortfall = page.getByRole('region', { name: 'The whole shortfall' });
  await expect(shortfall).toContainText('Demand unserved: 40 MWh from 16:00 to 18:00, at most 30 MW.');
  await expect(shortfall.getByRole('gridcell')).toHaveText([
    '0.0',
    '10.0',
    '30.0',
    '0.0',
    '0.0',
    '21.0',
    '23.0',
    '0.0',
  ]);
  await checkBothThemes(app);

  const anyway = page.getByRole('region', { name: 'Plan anyway' });
  const price = anyway.getByLabel('Price of unserved demand');
  await expect(price).toHaveValue('1000');
  await price.fill('0');
  await expect(anyway).toContainText('Give a price above 0');
  await price.fill('4000');
  await anyway.getByRole('button', { name: 'Plan anyway' }).click();

  // 40 MWh at 4,000 and 44 MW of reserve at 2,000, beside 14,800 for the units.
  await expect(resultPage(page).verdict).toContainText(/Demand unserved.*262,800\.00/);
  await expect(page.getByRole('alert')).toContainText(/does not meet.*40 MWh.*Reserve short: up to 23 MW/);
  await page.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(page.getByText('It is marked “Demand unserved”')).toBeVisible();

  await page.getByRole('link', { name: 'History' }).click();
  const mark = page.getByRole('row', { name: /Planned anyway/ }).getByRole('cell', { name: 'Demand unserved' });
  await expect(mark).toBeVisible();
  expect(await mark.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth), 'cut off').toBe(0);
});

test('a cause calls a pin a pin', async ({ app }) => {
  const short = JSON.parse(readFileSync('test/cases/refused/infeasible-capacity.json', 'utf8'));
  Object.assign(short.scenario, {
    demandMw: [100, 150, 150],
    windows: [{ unit: 'A', kind: 'derate', from: 2, to: 2, mw: 90 }],
  });
  await app.addCase(short);
  await runControls(app.page).solve();
  const [{ id: parentId }] = (await app.call('runs.list', {})).runs;
  const pins = [2, 3].map((period) => ({ unit: 'B', period, on: false }));
  short.scenario.windows.push({ unit: 'B', kind: 'off', from: 2, to: 3 });
  const { runs } = await app.call('runs.derive', {
    parentId,
    runs: [{ name: 'Pinned', variation: { kind: 'pins', pins }, case: short }],
  });
  const { result } = await app.runEnded(runs[0].id);
  expect(result.causes[0].message).toMatch(/B cannot run: it is pinned off in periods 2 to 3.*it is derated to 90 MW/);
});
