import { expect, test, type App } from './fixture';
import { Calendar, fillOutage } from './parts/calendar';
import { drop } from './parts/drop';
import { ScenarioEditor } from './parts/editors';
import { checkBothThemes } from './parts/themes';

const hours = Array.from({ length: 24 }, (_, hour) => hour);
const unit = (name: string, b: number) => ({
  name,
  minMw: 20,
  maxMw: 200,
  cost: { kind: 'quadratic', a: 0, b, c: 50 },
});

/** Gives the plant an approved Thursday, 26 March 2026, and shows its calendar. */
async function approvedThursday(app: App, windows: object[] = []) {
  const { id } = await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Riverside', currency: 'EUR', units: [unit('G1', 20), unit('G2', 30)] },
    scenario: {
      name: 'Thursday 26 March 2026',
      start: '2026-03-26T00:00:00+01:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: hours.map((hour) => 100 + hour),
      market: { buy: { price: hours.map((hour) => 60 + hour), limitMw: 10 } },
      initial: [{ unit: 'G1', on: true, hours: 96, mw: 100 }],
      windows,
    },
  });
  const run = await app.runEnded((await app.call('runs.start', { scenarioId: id })).id);
  await app.call('runs.approve', { id: run.id, approved: true });
  return new Calendar(app.page);
}

test('the daily routine, from two dropped files to the PDF, takes at most eight clicks', async ({ app, page }) => {
  const calendar = await approvedThursday(app);
  const day = new ScenarioEditor(page);
  const clicks = await page.evaluateHandle(() => {
    const seen: Event[] = [];
    addEventListener('pointerdown', (event) => seen.push(event), true);
    return seen;
  });
  const copied = page.getByRole('status').filter({ hasText: 'Still copied' });
  async function importFile(name: string, heading: string, from: number) {
    await drop(
      app,
      name,
      [`Time,${heading}`, ...hours.map((hour) => `2026-03-27 ${hour}:00,${from + hour}`)].join('\n'),
    );
    await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await calendar.openOf('Riverside');
  await calendar.day('2026-03-27').click();
  await expect(calendar.notes).toContainText('The units begin as the plan before leaves them.');
  await expect(copied.getByRole('link')).toHaveText(['Demand', 'Purchase price']);
  await importFile('forecast.csv', 'Demand (MW)', 110);
  await expect(copied.getByRole('link')).toHaveText(['Purchase price']);
  // The same values as the day before, which are this day's all the same.
  await importFile('prices.csv', 'Price (EUR/MWh)', 60);
  await expect(copied).toBeHidden();
  await day.solve();
  await day.button('Approve').click();
  const pdf = await app.saveFile(() => day.choose('Export', 'Report (PDF)'));
  expect(pdf.bytes.subarray(0, 4).toString()).toBe('%PDF');
  expect(await clicks.evaluate((seen) => seen.length)).toBeLessThanOrEqual(8);
  await calendar.openOf('Riverside');
  await expect(calendar.day('2026-03-27')).toHaveAccessibleName(/Approved, 59,520 EUR$/);
});

test('an outage outlives its day, and what it outdates says so until it is mended', async ({ app, page }) => {
  const calendar = await approvedThursday(app, [{ unit: 'G2', kind: 'off', from: 21, to: 24 }]);
  const day = new ScenarioEditor(page);
  const main = page.getByRole('main');

  await test.step('the keyboard begins Friday, which asks about the window', async () => {
    await calendar.openOf('Riverside');
    await calendar.day('2026-03-26').focus();
    for (const key of ['PageUp', 'PageDown', 'ArrowRight']) await page.keyboard.press(key);
    await expect(calendar.day('2026-03-27')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(main).toContainText('Does the outage of G2 go on?');
    await day.button('Make it a plant outage…').click();
    await fillOutage(page, { until: '2026-03-29 02:30', reason: 'Tube <b>leak' });
    await expect(page.getByRole('dialog')).toContainText('The clocks skip 02:30');
    await app.checkAccessibility();
    await fillOutage(page, { until: '2026-03-29 03:30' });
    await expect(main).not.toContainText('go on?');
  });

  await test.step("the plant's outage shows among the windows, and a conflict is explained", async () => {
    await day.tab('Outages');
    await page.getByRole('radio', { name: 'Must run' }).check();
    await day.dragWindow('G2', 5, 6, 24);
    await expect(day.faults).toContainText(
      "the plant's outage (Tube <b>leak) and this scenario's must-run cannot both",
    );
    await app.checkAccessibility();
    await page.getByLabel('Set aside').check();
    await expect(day.faults).not.toContainText('cannot both');
    await page.getByLabel('Set aside').uncheck();
    await page.keyboard.press('ControlOrMeta+Z');
    const run = await app.runEnded(await day.solve());
    expect(run.case.scenario.windows).toEqual([{ unit: 'G2', kind: 'off', from: 1, to: 24 }]);
    await day.button('Approve').click();
    await expect(day.notes).toContainText(
      'Approved, but it was solved with the demand and purchase price of an earlier day',
    );
    await day.button('Confirm for this day').click();
  });

  await test.step('a trip on Thursday outdates it, and replanning it outdates Friday', async () => {
    await calendar.openOf('Riverside');
    await calendar.button('Add outage').click();
    await fillOutage(page, { unit: 'G1', from: '2026-03-26 14:00', until: '2026-03-26 18:00' });
    await expect(calendar.day('2026-03-26')).toHaveAccessibleName(/Outdated.*G1 outage, G2 outage/);
    await checkBothThemes(app);
    await calendar.day('2026-03-26').getByRole('link').click();
    await expect(main).toContainText('G1: outage: was none; now periods 15 to 18');
    await day.button('Solve again').click();
    await day.button('Approve').click();
    await calendar.openOf('Riverside');
    await expect(calendar.day('2026-03-26')).toHaveAccessibleName(/Approved/);
    await expect(calendar.day('2026-03-27')).toHaveAccessibleName(/Outdated/);
    await calendar.day('2026-03-27').dblclick();
    await expect(main).toContainText('here on for 120 h, at 123 MW; by that plan on for 6 h');
    await day.button('Take its final state').click();
    await day.button('Solve again').click();
    await day.button('Approve').click();
    await calendar.openOf('Riverside');
    await expect(calendar.day('2026-03-27')).toHaveAccessibleName(/Approved/);
  });
});
