import { caseOf, steam, battery } from '../model/market-case';
import { linear } from '../model/small-case';
import { readCsv, readPdf, readXlsx } from '../reports/read-back';
import { expect, test } from './fixture';
import { runControls, tableRows } from './parts/runs';

const planned = caseOf(
  {
    currency: 'EUR',
    units: [steam, { name: 'Jet', minMw: 20, maxMw: 40, cost: linear(90), startCosts: [{ afterHours: 0, cost: 200 }] }],
    stores: [{ ...battery, chargeMw: 10, dischargeMw: 10 }],
  },
  { demandMw: [0, 0, 0], market: { sell: { price: [15, 30, 20] } }, reserve: { mw: [0, 15, 60] } },
);

test('a plan says in money why each unit is where it is, on the screen and in the reports', async ({ app, page }) => {
  await app.addCase(planned);
  const result = await runControls(page).solve();

  await result.pointAt('Steam', 2, 3);
  await expect(result.cellNote).toContainText(
    /Held back by the reserve\..*Incremental cost: 10\.00 EUR a MWh.*Marginal price: 30\.00/,
  );
  await expect(result.cellNote).not.toContainText('Free to move');
  await result.pointAt('Jet', 3, 3);
  await expect(result.cellNote).toContainText(/Runs for the reserve.*At its minimum.*90\.00 EUR/);
  await expect(tableRows(page, 'Held by reserve, caps and contracts')).toHaveText([
    /Steam01:00–03:00Held back by the reserve10\.0020\.00 to 30\.00/,
    /Jet02:00–03:00Runs for the reserve90\.0020\.00/,
  ]);
  await expect(tableRows(page, 'Margin by unit').nth(2)).toHaveText(/Battery10\.0300\.00150\.00150\.00/);
  await expect(tableRows(page, 'Break-even by run').last()).toHaveText(/Jet.*2,000\.00100\.0020\.00-1,600\.00/);

  const exported = async (name: RegExp) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    return (await app.saveFile(() => page.getByRole('menuitem', { name }).click())).bytes;
  };
  expect((await readPdf(await exported(/PDF/))).text).toMatch(/Break-even by run[^]*Runs for the reserve/);
  expect((await readXlsx(await exported(/Workbook/))).sheets.Margins).toContainEqual(['Battery', 10, 300, 150, 150]);
  expect(
    readCsv(await exported(/Margins.*CSV/), ',')
      .at(-1)
      .join(),
  ).toBe('Jet,run,3,3,20,400,0,2000,-1600,100,20');
});
