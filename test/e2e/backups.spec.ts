import { writeFileSync } from 'node:fs';
import { expect, test } from './fixture';
import { Shell } from './parts/editors';

test('a backup is saved and restored, and a damaged database is recovered @core', async ({ app, page }) => {
  const shell = new Shell(page);
  await app.call('plants.rename', { id: 1, name: 'As backed up' });
  await shell.open('Backups');
  const backup = await app.saveFile(() => shell.button('Back up to a file…').click());
  await expect(page.getByRole('row', { name: /Made by you/ })).toBeVisible();
  await app.checkAccessibility();

  await app.call('plants.rename', { id: 1, name: 'Changed since' });
  const restoreFile = async (file: Parameters<typeof app.openFile>[1]) => {
    await app.openFile(() => shell.button('Restore from a file…').click(), file);
    await page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click();
  };
  await restoreFile({ name: 'notes.db', buffer: Buffer.from('No backup') });
  await expect(page.getByRole('alert').filter({ hasText: 'is not a Stoker backup' })).toBeVisible();
  await restoreFile(backup.path);
  await expect(shell.notes).toContainText('The backup has been restored.');
  await expect(shell.link('As backed up')).toBeVisible();

  await app.call('plants.rename', { id: 1, name: 'Last seen' });
  await app.quit();
  writeFileSync(app.databaseFile, 'Damaged');
  const recovery = new Shell(await app.start());
  await expect(recovery.title).toHaveText('Your data needs to be restored');
  await app.checkAccessibility();
  await recovery.button('Restore this backup').click();
  await expect(recovery.link('Last seen')).toBeVisible();
});
