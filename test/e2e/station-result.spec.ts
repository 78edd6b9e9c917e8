import { readCsv, readXlsx } from '../reports/read-back';
import { stationRun } from '../reports/station-run';
import { expect, test } from './fixture';
import { runControls, tableRows } from './parts/runs';
import { checkBothThemes } from './parts/themes';

// Base and the battery cannot meet this alone from 04:00 to 07:00, and at 05:00 it takes both turbines.
const demandMw = [80, 80, 80, 100, 180, 280, 200, 80, 80, 80];

test("a station's plan is read, pinned, compared and declared", async ({ app, page }) => {
  const { case: station } = stationRun();
  await app.addCase({ ...station, scenario: { ...station.scenario, demandMw } });
  const result = await runControls(page).solve();
  const cellsOf = (grid: string, name: string) =>
    page
      .getByRole('grid', { name: grid })
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
      .getByRole('gridcell');
  const exported = async (name: string) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    return (await app.saveFile(() => page.getByRole('menuitem', { name }).click())).bytes;
  };

  await test.step('the timeline and the orders follow the run-up and the modes', async () => {
    await expect(cellsOf('Commitment timeline', 'CC')).toHaveAccessibleName(
      /^On in periods 5 to 7; run-up in periods 2 to 4; mode 1\+1 in period 5; mode 2\+1 in period 6;.*run-down in period 8$/,
    );
    await expect(tableRows(page, 'Orders').filter({ hasText: 'CC' })).toHaveText([
      /01:30CCBegin start-up/,
      /02:30CCSynchronise, to 30 MW/,
      /04:00CCAt minimum in mode 1\+1/,
      /05:00CCChange to mode 2\+1/,
      /06:00CCChange to mode 1\+1/,
      /07:00CCBegin shut-down/,
      /07:30CCOff line/,
    ]);
    await expect(page.getByRole('img', { name: 'Level of the stores' })).toBeVisible();
    await expect(cellsOf('FCR by period', 'Needed').first()).toHaveText('5.0');
    await checkBothThemes(app);
  });

  await test.step('the MW table marks the run-up, and the burn is in Sm³', async () => {
    await result.openTab('MW table');
    await expect(cellsOf('Output in MW', 'CC')).toHaveText([
      '–',
      '↑0',
      '↑15',
      '↑40',
      /^\d/,
      /^\d/,
      /^\d/,
      '↓10',
      '–',
      '–',
    ]);
    await expect(cellsOf('Output in MW', 'CC, mode').nth(5)).toHaveText('2+1');
    await result.openTab('Fuel');
    await expect(tableRows(page, 'Gas by day of delivery')).toHaveText([
      /Sun 1 Mar.*Part: 6 h/,
      /Mon 2 Mar.*Part: 4 h/,
    ]);
    await expect(tableRows(page, 'Caps and contracts of Gas')).toHaveText([
      /Cap.*75,000\.0/,
      /Take-or-pay.*125,000\.0/,
    ]);
    await checkBothThemes(app);
  });

  await test.step('the declaration and the burn are exported', async () => {
    const declared = readCsv(await exported('Declaration (CSV)'));
    expect(declared[13].slice(0, 7)).toEqual(['CC', '3', '2026-03-02 02:00', 'UTC+01:00', 'Run-up', '', '15']);
    const { sheets } = await readXlsx(await exported('Fuel burn (XLSX)'));
    expect(sheets['Fuel burn'][1].slice(0, 3)).toEqual(['Gas', 'Day', 'Sun 1 Mar']);
  });

  await test.step('a run-up pinned as it is costs nothing, and pinned on it starts earlier', async () => {
    await page.getByRole('button', { name: 'Approve' }).click();
    await result.openTab('Plan');
    await result.pointAt('CC', 4, 10);
    await expect(result.cellNote).toContainText('Running up, at a mean of 40 MW');
    const press = () => page.mouse.down().then(() => page.mouse.up());
    await press();
    await result.solveWithPins();
    await expect(result.pins).toContainText(/The override costs [\d,.]+ EUR.*the commitment of CC/);
    await result.pointAt('CC', 4, 10);
    await press();
    await expect(result.pins).toContainText('CC off 03:00–04:00');
    await result.solveWithPins();
    await expect(result.pins).toContainText('The override costs nothing.');
  });

  await test.step('another run is compared with the approved one in one click', async () => {
    await page.evaluate(() => (location.hash = '#/runs/2'));
    await page.getByRole('button', { name: 'Compare with approved' }).click();
    await expect(tableRows(page, 'Differences of commitment').first()).toHaveText(/CC03:00–04:00OffOn/);
    await expect(cellsOf('Differences of output', 'CC').first()).toHaveText('·');
    await expect(cellsOf('Differences of output', 'CC').nth(1)).toHaveText('+15.0');
    await checkBothThemes(app);
  });
});
