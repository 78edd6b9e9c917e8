import { expect, test } from './fixture';

test('a new data folder holds the examples', async ({ app }) => {
  expect((await app.call('plants.list')).map(({ name }) => name)).toHaveLength(2);
  await app.page.evaluate(() => (location.hash = '#/backups'));
  const saved = await app.saveFile(() => app.page.getByRole('button', { name: 'Back up to a file' }).click());
  expect(saved.fileName).toMatch(/manual\.db$/);
  await app.checkAccessibility();
  await app.restart();
  await app.page.evaluate(() => (location.hash = '#/backups'));
  await app.openFile(() => app.page.getByRole('button', { name: 'Restore from a file' }).click(), saved.path);
  await app.page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(app.page.getByText('The backup has been restored.')).toBeVisible();
});
