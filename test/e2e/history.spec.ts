import { expect, test } from './fixture';
import { ScenarioEditor } from './parts/editors';
import { historyPage, runControls, tableRows } from './parts/runs';
import { checkBothThemes } from './parts/themes';

test('runs are named, found, compared, approved, deleted and restored', async ({ app, page }) => {
  const history = historyPage(page);
  await history.open();
  await expect(page.getByText('No runs yet')).toBeVisible();

  const { lastScenarioId } = await app.call('preferences.get');
  const { id: scenarioId, draft } = await app.call('scenarios.get', { id: lastScenarioId! });
  const first = await app.runEnded((await app.call('runs.start', { scenarioId })).id);
  const windows = [{ unit: 'Unit 1', kind: 'off' as const, from: 4, to: 4 }];
  await app.call('scenarios.save', { id: scenarioId, draft: { ...draft, windows } });
  await app.call('runs.start', { scenarioId });
  await expect(history.rows).toHaveText([/50,051\.14 USD/, /50,049\.42 USD/]);

  await test.step('name, annotate and search', async () => {
    await history.tick('50,051.14');
    await history.act('Name and note');
    await page.getByRole('textbox', { name: 'Name' }).fill('<b>Late start</b>');
    await page.getByRole('textbox', { name: 'Note' }).fill('Burner inspection');
    await app.checkAccessibility();
    await page.getByRole('button', { name: 'Save' }).click();
    await history.search('burner tuncbilek');
    await expect(history.rows).toHaveText([/<b>Late start<\/b>.*Burner inspection/]);
    await history.search('');
    await page.getByRole('button', { name: 'Cost' }).click();
    await expect(history.rows).toHaveText([/50,049\.42/, /50,051\.14/]);
    await checkBothThemes(app);
  });

  await test.step('compare two', async () => {
    await history.tick('50,049.42');
    await history.act('Compare');
    await expect(page.getByText('B costs 1.71 USD more than A')).toBeVisible();
    await expect(tableRows(page, 'Differences of input')).toHaveText([/Unit 1: outage\s*none\s*period 4/]);
    await expect(tableRows(page, 'Differences of commitment')).toHaveText([/Unit 1\s*03:00–04:00\s*On\s*Off/]);
    await checkBothThemes(app);
    await page.goBack();
    await expect(history.rows).toHaveText([/50,049\.42/, /50,051\.14/]);
  });

  await test.step('a day has one approved plan', async () => {
    for (const cost of ['50,051.14', '50,049.42']) {
      await history.tick(cost);
      await history.act('Approve');
      await expect(history.rows.filter({ has: page.getByRole('img', { name: 'Approved' }) })).toContainText([cost]);
      await history.tick(cost);
    }
    await page.getByLabel('Show').selectOption('Approved');
    await expect(history.rows).toHaveText([/50,049\.42/]);
  });

  await test.step('delete and undo', async () => {
    await history.tick('50,049.42');
    await history.act('Delete');
    await expect(page.getByText('No run matches')).toBeVisible();
    await page.getByText('an approved plan').locator('..').getByRole('button', { name: 'Undo' }).click();
    await expect(history.rows).toHaveCount(1);
  });

  await test.step('the next day begins where the plan ends', async () => {
    await history.tick('50,049.42');
    await history.act('Plan the next day');
    await page.waitForURL(/#\/scenarios\//);
    const next = await app.call('scenarios.get', { id: new ScenarioEditor(page).id });
    expect(next.draft.initial).toContainEqual(expect.objectContaining({ unit: 'Unit 3', on: true, hours: 32 }));
  });

  await test.step('restored inputs are those of the run, without the later outage', async () => {
    await history.open();
    await history.tick('50,049.42');
    await history.act('Restore inputs');
    await expect((await runControls(page).solve()).verdict).toContainText('50,049.42 USD');
    const { runs } = await app.call('runs.list', { limit: 1 });
    expect(runs[0].scenarioId).not.toBe(first.scenarioId);
  });

  await test.step('a run that is deleted while it is open says so', async () => {
    await page.evaluate((id) => (location.hash = `#/runs/${id}`), first.id);
    await expect(page.getByRole('button', { name: 'Approved' })).toBeVisible();
    await app.call('runs.delete', { ids: [first.id] });
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Run');
    await app.checkAccessibility();
  });
});
