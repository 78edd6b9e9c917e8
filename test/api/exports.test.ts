import { expect, test } from 'vitest';
import { startRig } from './rig';

test('a window cancels its own export, and no other', async () => {
  const { call, saved } = startRig();
  const exportFrom = (windowId) => call('exports.history', { csvDialect: 'comma' }, windowId);
  const [mine, theirs] = [exportFrom('mine'), exportFrom('theirs')];
  await call('exports.cancel', undefined, 'mine');
  expect(await mine).toBeNull();
  expect(await theirs).toEqual({ fileName: 'Stoker history.csv' });
  expect(saved).toHaveLength(1);
  expect(await exportFrom('mine')).not.toBeNull();
});

test('a stored run of the example station exports in each format', async () => {
  const { call, saved, addCase, finishRun } = startRig();
  const { id } = await call('runs.start', { scenarioId: (await addCase('resources/examples/station.json')).id });
  await finishRun();
  for (const format of ['csv', 'xlsx', 'pdf'])
    await call('exports.run', { id, format, paper: 'a4', csvDialect: 'comma' });
  expect(saved).toHaveLength(3);
});
