import { readPdf } from '../reports/read-back';
import { expect, test, type App } from './fixture';
import { Calendar } from './parts/calendar';
import { drop } from './parts/drop';
import { checkBothThemes } from './parts/themes';

const hours = Array.from({ length: 24 }, (_, hour) => hour);
const unit = (name: string, b: number) => ({
  name,
  minMw: 20,
  maxMw: 200,
  cost: { kind: 'quadratic', a: 0, b, c: 0 },
  startCosts: [{ afterHours: 0, cost: 500 }],
});

/** G1 alone serves the day, for 48,000. Shows the calendar. */
async function approvedThursday(app: App) {
  const { id } = await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Riverside', currency: 'EUR', units: [unit('G1', 20), unit('G2', 30)] },
    scenario: {
      name: 'Thursday 26 March 2026',
      start: '2026-03-26T00:00:00+01:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: hours.map(() => 100),
      initial: [{ unit: 'G1', on: true, hours: 96, mw: 100 }],
    },
  });
  const run = await app.runEnded((await app.call('runs.start', { scenarioId: id })).id);
  await app.call('runs.approve', { id: run.id, approved: true });
  const calendar = new Calendar(app.page);
  await calendar.openOf('Riverside');
  return calendar;
}

test('from a trip to the PDF of revision 2 takes at most eight clicks', async ({ app, page }) => {
  const calendar = await approvedThursday(app);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const clicks = await page.evaluateHandle(() => {
    const seen: Event[] = [];
    addEventListener('pointerdown', (event) => seen.push(event), true);
    return seen;
  });

  await calendar.day('2026-03-26').getByRole('link').click();
  await press('Replan from now');
  await expect(page.getByLabel('Replan from', { exact: true })).toBeFocused();
  await page.keyboard.type('14');
  await page.getByRole('checkbox', { name: /G1/ }).click();
  await press('Solve the rest');
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText('G1 tripped at 14:00, out until further notice.');
  await expect(verdict).toContainText(/58,500\.00.*Cost of the event\s*10,500\.00/);
  await expect(page.getByRole('table', { name: 'Changed orders' }).getByRole('row')).toHaveText([
    /Time/,
    /14:00\s*G1\s*New\s*Trip from 100 MW/,
    /14:00\s*G2\s*New\s*Start to 100 MW/,
  ]);
  await press('Approve');
  await expect(page.getByRole('button', { name: 'Approved', exact: true })).toBeVisible();
  await press('Export');
  const pdf = await app.saveFile(() => page.getByRole('menuitem', { name: /Report \(PDF\)/ }).click());

  expect(await clicks.evaluate((seen) => seen.length)).toBeLessThanOrEqual(8);
  expect(pdf.fileName).toContain('revision 2');
  const [front, next] = (await readPdf(pdf.bytes)).pages;
  expect(front.text).toMatch(/Approved plan.*REVISION 2/s);
  expect(next.text).toContain('What changed');
  await checkBothThemes(app);
  await calendar.openOf('Riverside');
  await expect(calendar.day('2026-03-26')).toHaveAccessibleName(/Approved, 58,500.*revision 2, G1 outage/);
});

test('a revised forecast outlasts a change of the time, and the meters set the state', async ({ app, page }) => {
  const calendar = await approvedThursday(app);
  await calendar.day('2026-03-26').getByRole('link').click();
  await page.getByRole('button', { name: 'Replan from now' }).click();
  const from = page.getByLabel('Replan from', { exact: true });
  await from.selectOption({ label: '03:00' });
  await expect(page.getByText('as 03:00 begins')).toBeVisible();
  await page.getByRole('tab', { name: 'Forecast' }).click();
  await page
    .getByRole('grid', { name: 'Forecast' })
    .getByRole('gridcell', { name: '100', exact: true })
    .first()
    .click();
  await page.keyboard.type('150');
  await page.keyboard.press('Enter');
  await from.selectOption({ label: '02:00' });
  await page.getByRole('tab', { name: 'State' }).click();
  await expect(page.getByText('as 02:00 begins')).toBeVisible();
  const meters = 'Time,G1,G2\n2026-03-26 00:00,100000,0\n2026-03-26 01:00,60000,40000';
  const accept = () => page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await drop(app, 'meters.csv', meters);
  await page.getByRole('dialog').getByLabel('Values in').selectOption('kW');
  await accept();
  await expect(page.getByRole('checkbox', { name: /G2 40 MW/ })).toBeVisible();
  await checkBothThemes(app);
  await page.getByRole('tab', { name: 'Forecast' }).click();
  await drop(app, 'forecast.csv', 'Time,Demand (MW)\n2026-03-26 18:00,110\n2026-03-26 19:00,115');
  await expect(page.getByRole('dialog')).toContainText('replaces the values of periods 19 to 20 (18:00 to 20:00)');
  await accept();

  await page.getByRole('button', { name: 'Solve the rest' }).click();
  await expect(page.getByRole('region', { name: 'Revised inputs' })).toContainText(
    /period 4 \(03:00\): was 100; now 150/,
  );
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/Cost of the event\s*1,500\.00/);

  await page.getByRole('button', { name: 'Edit replan' }).click();
  await expect(page.getByText('as 02:00 begins')).toBeVisible();
  await page.getByRole('checkbox', { name: /G2 40 MW/ }).click();
  await page.getByRole('checkbox', { name: /G1 60 MW/ }).click();
  await page.getByRole('button', { name: 'Solve the rest' }).click();
  const noPlan = page.getByRole('region', { name: 'No plan can meet every rule' });
  await expect(noPlan.getByRole('button', { name: /^Solve/ })).toHaveText('Solve the whole day');
});
