import { expect, test } from './fixture';
import { ScenarioEditor } from './parts/editors';
import { resultPage, runControls, tableRows } from './parts/runs';
import { checkBothThemes } from './parts/themes';

test('a newcomer solves, reads the plan, and asks what if', async ({ app, page }) => {
  const result = await runControls(page).solve();

  await test.step('the proof comes first, and the plan in its order', async () => {
    await expect(result.verdict).toContainText(/Optimal.*50,049\.42 USD.*Proven the best.*Checked against every rule/);
    await expect(page.getByRole('tabpanel').getByRole('heading')).toHaveText([
      'Commitment',
      'Dispatch',
      'Start and stop orders',
      'Reserve',
      'Marginal price',
      'Cost breakdown',
      'Margins',

      'F-MSG trace',
      'Settings',
    ]);
    await expect(tableRows(page, 'Cost by unit').last()).toHaveText(/All units\s*2,052\.0.*50,049\.42/);
    await expect(tableRows(page, 'Orders')).toHaveText([/02:00Unit 2Start/, /03:00Unit 1Start/, /07:00Unit 1Stop/]);
  });

  await test.step('a cell says what holds it, to the pointer and to the keyboard', async () => {
    await result.pointAt('Unit 3', 3, 8);
    await expect(result.cellNote).toContainText(/Unit 3, 02:00–03:00.*On at 108\.\d+ MW.*ramp up/);
    await result.timeline.press('Control+Home');
    await expect(result.cellNote).toContainText(/Unit 1, 00:00–01:00.*Off by choice/);
  });

  await test.step("a pin that gives the paper's other schedule costs 1.71", async () => {
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Space']) await page.keyboard.press(key);
    await expect(result.pins).toContainText('Unit 1 off 03:00–04:00');
    await result.solveWithPins();
    await expect(result.pins).toContainText('The override costs 1.71 USD');
  });

  await test.step('a dragged pin that leaves too little capacity is refused with its rule', async () => {
    await result.pins.getByRole('button', { name: 'Clear pins' }).click();
    await result.pointAt('Unit 3', 5, 8);
    await page.mouse.down();
    await result.pointAt('Unit 3', 7, 8);
    await page.mouse.up();
    await expect(result.pins).toContainText('Unit 3 off 04:00–07:00');
    await result.solveWithPins();
    await expect(result.pins.getByRole('alert')).toContainText(/A rule forbids these pins.*[Pp]eriod 5/);
    await checkBothThemes(app);
  });

  await test.step('the methods are compared', async () => {
    await result.openTab('Compare methods');
    await page.getByRole('button', { name: 'Run all three' }).click();
    const rows = tableRows(page, 'Methods');
    await expect(rows.last()).toHaveText(/Outcome\s*Optimal\s*Feasible\s*Optimal/, { timeout: 120_000 });
    await expect(rows.first().getByRole('cell')).toHaveText(['50,049.42', /^50,\d{3}\.\d\d$/, '50,049.42']);
    await checkBothThemes(app);
  });

  await test.step('a sweep shows where the commitment changes, and where no plan is left', async () => {
    await result.openTab('Sweep');
    await page.getByLabel('From').fill('80');
    await page.getByLabel('To (').fill('120');
    await page.getByLabel('Steps').fill('3');
    await page.getByRole('button', { name: 'Run the sweep' }).click();
    await expect(tableRows(page, 'Steps of the sweep')).toHaveText(
      [/^80.*Optimal/, /^100.*50,049\.42 USD0\.00.*Optimal.*Unit \d on/, /^120.*Infeasible.*[Pp]eriod \d/],
      { timeout: 120_000 },
    );
    await checkBothThemes(app);
  });
});

test('an infeasible case is mended from its message', async ({ app, page }) => {
  await app.addCase('test/cases/refused/infeasible-capacity.json');
  await runControls(page).solve();
  const causes = page.getByRole('region', { name: 'No plan can meet every rule' });
  await expect(causes).toContainText(/Period 3.*9 MW is missing/);
  await checkBothThemes(app);

  await causes.getByRole('button', { name: /demand/i }).click();
  await expect(page).toHaveURL(/#\/scenarios\//);
  await expect(new ScenarioEditor(page).forecast.focusedCell).toHaveText('190');
  await page.keyboard.type('180');
  await page.keyboard.press('Enter');
  await runControls(page).solve();
  // A gives 100 MW at 20 throughout, and B the rest at 30; in period 1 the reserve keeps B on at its 20 MW.
  await expect(resultPage(page).verdict).toContainText('12,700.00');
});
