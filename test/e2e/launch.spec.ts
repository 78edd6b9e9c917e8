import { readFileSync } from 'node:fs';
import { expect, test } from './fixture';
import { netLogOf } from './harness/hosts';
import { solverPid } from './harness/processes';
import { ScenarioEditor, Shell } from './parts/editors';

test('a newcomer solves Tunçbilek, and finds the run after a restart @core', async ({ app, page }) => {
  await expect(page.getByRole('main')).toContainText('Tunçbilek');
  const id = await new ScenarioEditor(page).solve();
  await expect(page.getByRole('main')).toContainText('50,049.42');
  expect(await solverPid(app), 'the solver has a process of its own').toBeDefined();
  expect(await app.call('runs.get', { id })).toMatchObject({ method: 'fmsg', status: 'optimal' });

  const ownAddress = page.url().split('#')[0];
  expect(app.requests.filter((address) => !address.startsWith(ownAddress))).toEqual([]);
  await app.quit();
  if (app.host === 'desktop') {
    const { events } = JSON.parse(readFileSync(netLogOf(app.dataFolder), 'utf8'));
    expect(events.filter(({ params }) => params?.url || params?.host || params?.address)).toEqual([]);
  }

  const reopened = await app.start();
  await new Shell(reopened).link('History').click();
  await expect(new Shell(reopened).title).toHaveText('History');
  await reopened.getByRole('main').locator(`a[href$="/runs/${id}"]`).click();
  await reopened.waitForURL(/#\/runs\//);
  await expect(reopened.getByRole('main')).toContainText('50,049.42');
});
