import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './fixture';
import { ScenarioEditor } from './parts/editors';

test('when Windows logs off, a cell still being typed is saved, and the database is backed up and closed', async ({
  app,
  page,
}) => {
  const emit = (name: string) =>
    app.electron.evaluate(
      ({ BrowserWindow }, name) => void setTimeout(() => BrowserWindow.getAllWindows()[0].emit(name)),
      name,
    );
  await new ScenarioEditor(page).forecast.cell(1, 'Demand').click();
  await page.keyboard.type('432.125');
  await emit('query-session-end');
  await expect.poll(async () => (await app.call('scenarios.get', { id: 1 })).draft.demandMw[0]).toBe(432.125);

  await Promise.all([once(app.electron.process(), 'exit'), emit('session-end')]);
  expect(existsSync(`${app.databaseFile}-wal`)).toBe(false);
  const backups = path.join(app.dataFolder, 'backups');
  expect(readFileSync(path.join(backups, readdirSync(backups).sort().at(-1))).includes('432.125')).toBe(true);
});
