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
