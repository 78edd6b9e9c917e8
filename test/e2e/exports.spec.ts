import { readdirSync } from 'node:fs';
import path from 'node:path';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { checkPlan } from '../../src-main/model/checker';
import { printed, readCsv, readPdf, readXlsx } from '../reports/read-back';
import { expect, test, type App } from './fixture';

const goTo = (app: App, route: string) => app.page.evaluate((hash) => (location.hash = hash), route);
const openMenu = (app: App) => app.page.getByRole('button', { name: 'Export', exact: true }).click();

async function exportAs(app: App, item: RegExp) {
  await openMenu(app);
  return app.saveFile(() => app.page.getByRole('menuitem', { name: item }).click());
}

test('every report is exported, and reads back as the run', async ({ app }) => {
  const { lastScenarioId: scenarioId } = await app.call('preferences.get');
  const run = await app.runEnded((await app.call('runs.start', { scenarioId })).id);
  await goTo(app, `#/runs/${run.id}`);

  await test.step('the paper and the dialect are remembered', async () => {
    await openMenu(app);
    for (const name of ['Letter', 'Semicolon']) {
      await app.page.getByRole('menuitemradio', { name }).click();
      await expect(app.page.getByRole('menuitemradio', { name })).toBeChecked();
    }
    await app.checkAccessibility();
    await app.page.keyboard.press('Escape');
    await app.page.reload();
  });

  await test.step('PDF, by its shortcut', async () => {
    await expect(app.page.getByRole('button', { name: 'Approve' })).toBeVisible();
    const { fileName, bytes } = await app.saveFile(() =>
      app.host === 'desktop' ? app.menu('export-pdf') : app.page.keyboard.press('ControlOrMeta+p'),
    );
    expect(fileName).toMatch(/^Tunçbilek .*run 1\.pdf$/);
    const [front] = (await readPdf(bytes)).pages;
    expect([front.width, front.height]).toEqual([612, 792]);
    for (const words of ['Tunçbilek', '50,049.42 USD', 'Approved by']) expect(front.text).toContain(words);
  });

  await test.step('XLSX', async () => {
    const { sheets } = await readXlsx((await exportAs(app, /Workbook/)).bytes);
    expect(new Map(sheets.Summary).get('Cost (USD)')).toBeCloseTo(run.cost, 6);
    const [header, ...rows] = sheets.Schedule;
    expect(rows.map((row) => row[header.indexOf('MW: Unit 3')])).toEqual(run.result.units[2].mw);
  });

  await test.step('CSV', async () => {
    const { bytes } = await exportAs(app, /Schedule/);
    expect(bytes.toString()).toContain('Period;Start;');
    const { cost, findings } = checkPlan(run.case, parseScheduleCsv(bytes, 'plan.csv', run.case));
    expect(findings).toEqual([]);
    expect(cost).toBeCloseTo(run.cost, 2);
  });

  const scenario = { ...run.case.scenario, demandMw: run.case.scenario.demandMw.map((mw) => mw + 2) };
  const variation = { kind: 'sweep', quantity: 'demand', value: 1 } as const;
  const derived = { name: '=1+2', variation, case: { ...run.case, scenario } };
  const other = await app.runEnded((await app.call('runs.derive', { parentId: run.id, runs: [derived] })).runs[0].id);

  await test.step('comparison', async () => {
    await goTo(app, `#/compare?before=${run.id}&after=${other.id}`);
    await expect(app.page.getByRole('heading', { name: /^Compar/ }).first()).toBeVisible();
    const { text } = await readPdf((await exportAs(app, /Comparison/)).bytes);
    expect(text).toContain(`Run B costs ${printed(other.cost - run.cost, 2)} USD`);
  });

  await test.step('history', async () => {
    await app.call('runs.annotate', { id: run.id, name: '=1+2' });
    await goTo(app, '#/history');
    await expect(app.page.getByRole('heading', { name: 'History' })).toBeVisible();
    const [header, ...rows] = readCsv((await exportAs(app, /This list/)).bytes, ';');
    const row = rows.find(([id]) => id === String(run.id));
    expect(row[header.indexOf('Name')]).toBe("'=1+2");
    expect(row[header.indexOf('Cost')]).toMatch(/^50049,42/);
  });

  // Only the desktop app can be made to wait, at its dialog, however fast the export is.
  if (app.host !== 'desktop') return;
  await test.step('an export is cancelled from another screen, and leaves no file', async () => {
    const before = readdirSync(app.folder);
    await app.electron.evaluate(
      ({ dialog }, filePath) => {
        const chosen = new Promise((resolve) => (globalThis.choose = () => resolve({ canceled: false, filePath })));
        dialog.showSaveDialog = () => chosen;
      },
      path.join(app.folder, 'cancelled.csv'),
    );
    await openMenu(app);
    await app.page.getByRole('menuitem', { name: /This list/ }).click();
    await goTo(app, '#/backups');
    const notes = app.page.getByRole('region', { name: 'Notifications' });
    await notes.getByRole('button', { name: 'Cancel' }).click();
    await app.call('app.status');
    await app.electron.evaluate(() => globalThis.choose());
    await expect(notes).toContainText('The export was cancelled. No file was written.');
    expect(readdirSync(app.folder)).toEqual(before);
  });
});
