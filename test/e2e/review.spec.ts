import { expect, test } from './fixture';
import { Calendar } from './parts/calendar';
import { drop } from './parts/drop';
import { tableRows } from './parts/runs';
import { checkBothThemes } from './parts/themes';

const hours = Array.from({ length: 24 }, (_, hour) => hour);
const unit = (name: string, b: number) => ({ name, minMw: 20, maxMw: 200, cost: { kind: 'quadratic', a: 0, b, c: 0 } });

test('a dropped meter file gives a review, and a month of totals', async ({ app, page }) => {
  const { id } = await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Riverside', currency: 'EUR', units: [unit('G1', 20), { ...unit('G2', 30), minUpHours: 4 }] },
    scenario: {
      name: 'Thursday',
      start: '2026-03-26T00:00:00+01:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: [...hours, ...hours, ...hours].map((hour) => 100 + hour),
      initial: [{ unit: 'G1', on: true, hours: 96, mw: 100 }],
    },
  });
  const run = await app.runEnded((await app.call('runs.start', { scenarioId: id })).id);
  await app.call('runs.approve', { id: run.id, approved: true });
  const calendar = new Calendar(page);
  await calendar.openOf('Riverside');
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await expect(page.getByText("Drop this day's meter file here")).toBeVisible();

  const rows = hours.map(
    (hour) => `2026-03-26 ${hour}:00,${hour === 14 || hour === 15 ? `${50 + hour},50` : `${100 + hour},-1.2`}`,
  );
  await drop(app, 'meters.csv', ['Time,G1 (MW),Peaker (MW)', ...rows].join('\n'));
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Peaker (MW)' }).click();
  await expect(dialog.getByText('24 of 24 periods')).toBeVisible();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();

  await expect(page.getByText('The actual cost 1,000.00 EUR more')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Rules broken' })).toContainText('G2 stops after 2 hours on');
  await checkBothThemes(app);
  await page.getByRole('button', { name: 'Totals by month' }).click();
  await expect(page.getByRole('table', { name: 'Totals by month' })).toContainText(
    /March 2026.*53,520 EUR.*54,520 EUR/,
  );

  await test.step('a file of many days is imported at once, and a gap loses only its day', async () => {
    const days = [26, 27, 28].flatMap((day) => hours.map((hour) => `2026-03-${day} ${hour}:00,${100 + hour},0`));
    await drop(app, 'march.csv', ['Time,G1 (MW),G2 (MW)', ...days.filter((_, at) => at !== 30)].join('\n'));
    await expect(dialog.getByLabel('Also import 1 other approved day')).toBeChecked();
    await dialog.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByText('Fri 27 Mar was not imported')).toContainText('line 31');
    await expect(tableRows(page, 'Reviewed days')).toHaveText([/Thu 26 Mar.*54,520/, /Sat 28 Mar.*(53,520 EUR.*){3}/]);
    await checkBothThemes(app);
    await page.getByRole('link', { name: 'Thu 26 Mar' }).click();
    await expect(page.getByText('meters from meters.csv')).toBeVisible();
  });

  await calendar.openOf('Riverside');
  await expect(calendar.day('2026-03-26')).toHaveAccessibleName(/Approved.*reviewed/);
  await expect(calendar.day('2026-03-28')).toContainText('Reviewed');
  const [cell, badge] = [calendar.day('2026-03-26'), calendar.day('2026-03-26').getByText('Approved')];
  const [outer, inner] = [(await cell.boundingBox())!, (await badge.boundingBox())!];
  expect(inner.x + inner.width).toBeLessThan(outer.x + outer.width);
});
