import { expect, test } from './fixture';
import { whileSolverRests } from './harness/processes';
import { resultPage, runControls } from './parts/runs';
import { checkBothThemes } from './parts/themes';

test('runs queue, and stop with their best plan', async ({ app, page }) => {
  const scenario = await app.addCase('test/cases/published/kazarlis-100.json');
  const controls = runControls(page);
  const queue = page.getByRole('region', { name: 'Run queue' });

  await test.step('a faulty setting is shown, and starts nothing', async () => {
    await controls.panel.getByText('Advanced').click();
    await controls.field('δ').first().fill('2');
    await controls.press();
    await expect(controls.panel).toContainText('Must lie between 0 and 2.');
    expect((await app.call('runs.list', {})).total).toBe(0);
    await controls.field('δ').first().fill('');
  });

  await test.step('a second run waits, and can be cancelled', async () => {
    await controls.field('Gap').fill('0');
    await controls.field('Time limit').fill('900');
    await controls.press();
    await controls.firstPlan();
    await controls.press();
    await expect(queue.getByRole('listitem')).toHaveText([/Solving/, /Waiting/]);
    await whileSolverRests(app, () => checkBothThemes(app));
    await queue.getByRole('button', { name: /^Cancel/ }).click();
    await expect(queue.getByRole('listitem')).toHaveCount(1);
  });

  await test.step('Stop keeps the best plan', async () => {
    await controls.progress.getByRole('button', { name: 'Stop' }).click();
    await expect(queue).toBeHidden();
    await expect(resultPage(page).verdict).toContainText(/Stopped.*5,\d{3},\d{3}\.\d\d.*the run was stopped.*Checked/);
  });

  await test.step('the scenario keeps its settings and lists its runs', async () => {
    await page.getByRole('button', { name: 'Edit scenario' }).click();
    await expect(controls.field('Time limit')).toHaveValue('900');
    await expect(controls.earlierRuns).toHaveText([/Cancelled/, /Stopped/]);
  });

  await test.step('a run with no time finds no plan, and says what to try', async () => {
    const options = { method: 'milp', gap: 0, timeLimitSeconds: 0.001 } as const;
    const { id } = await app.call('runs.start', { scenarioId: scenario.id, options });
    await page.evaluate((id) => (location.hash = `#/runs/${id}`), id);
    await expect(page.getByText('Try a longer time limit.')).toBeVisible();
    await checkBothThemes(app);
  });
});
