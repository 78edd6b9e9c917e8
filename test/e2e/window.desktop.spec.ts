import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { serve } from '../support/serve';
import { expect, test } from './fixture';
import { desktopCommand } from './harness/hosts';
import { ScenarioEditor, Shell } from './parts/editors';

test('the menus work, and closing keeps the window and a cell still being typed', async ({ app, page }) => {
  const editor = new ScenarioEditor(page);
  await editor.saved();
  await app.openFile(() => app.menu('import-case'), 'test/cases/plants/day-6.json');
  await page.waitForURL(/#\/scenarios\/3/);

  await app.electron.evaluate(({ shell }) => {
    shell.openPath = async (file) => ((globalThis.openedFile = file), '');
  });
  await app.menu('open-log');
  expect(readFileSync(await app.electron.evaluate(() => globalThis.openedFile), 'utf8')).toMatch(/Stoker .* started/);

  await editor.forecast.cell(1, 'Demand').click();
  await page.keyboard.type('432');
  const bounds = { x: 40, y: 60, width: 1_100, height: 700 };
  await app.electron.evaluate(
    ({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds),
    bounds,
  );
  await app.quit();
  await app.start({ resize: false });
  expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(
    bounds,
  );
  expect((await app.call('scenarios.get', { id: 3 })).draft.demandMw[0]).toBe(432);
});

test('one Stoker at a time has a data folder', async ({ app }) => {
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  const { executablePath, args, env } = desktopCommand(app.dataFolder);
  const [exitCode] = await once(spawn(executablePath, args, { env, stdio: 'ignore' }), 'exit');
  expect(exitCode).toBe(0);
  const visibility = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.isVisible()));
  await expect.poll(visibility).toEqual([true]);

  await expect(serve(app.dataFolder)).rejects.toThrow('code 2: Stoker is already running');
  await app.quit();
  const server = await serve(app.dataFolder);
  try {
    await expect((await app.start()).getByRole('main')).toContainText('Stoker is already running');
    await server.call('plants.rename', { id: 1, name: 'Renamed in the browser' });
  } finally {
    await server.stop();
  }
  const shell = new Shell(app.page);
  await shell.button('Try again').click();
  await expect(shell.link('Renamed in the browser')).toBeVisible();
});

test('the window stays open on unsaved edits, and comes back after a crash', async ({ app, page }) => {
  await page.evaluate(() => (window.stokerSaveBeforeClosing = async () => 'The disk is full.'));
  const question = await app.electron.evaluate(({ BrowserWindow, dialog }) => {
    BrowserWindow.getAllWindows()[0].close();
    return new Promise((resolve) => {
      dialog.showMessageBox = async (_window, options) => (resolve(options.detail), { response: options.cancelId });
    });
  });
  expect(question).toBe('The disk is full.');

  const address = await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve(webContents.getURL())));
  });
  expect(address).toMatch(/^stoker:\/\/app\//);
});
