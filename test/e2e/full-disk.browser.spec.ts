import { execFileSync } from 'node:child_process';
import { expect, test } from './fixture';
import { ScenarioEditor } from './parts/editors';

test.skip(process.platform !== 'linux', 'It limits the size of files with prlimit.');

test('edits that the disk refuses stay on screen, and are saved once it takes them', async ({ app, page }) => {
  const limitFileSize = (bytes: string) => execFileSync('prlimit', [`--pid=${app.pid}`, `--fsize=${bytes}:`]);
  const editor = new ScenarioEditor(page);
  const reserve = page.getByLabel('Reserve (% of demand)');
  await reserve.fill('11');
  await editor.saved();

  limitFileSize('1');
  await reserve.fill('17');
  await expect(page.getByRole('alert').filter({ hasText: 'are not saved' })).toContainText(/The disk .* full/);
  await expect(reserve).toHaveValue('17');
  expect((await app.call('scenarios.get', { id: 1 })).draft.reserve?.percent).toBe(11);

  limitFileSize('unlimited');
  await editor.saved();
  await app.kill();
  await expect((await app.start()).getByLabel('Reserve (% of demand)')).toHaveValue('17');
});
