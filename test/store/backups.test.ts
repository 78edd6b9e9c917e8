import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startRig } from '../api/rig';

const namesOf = async ({ call }) => (await call('plants.list')).map(({ name }) => name);

test('a restore saves the current state first, so it can be undone', async () => {
  const rig = startRig();
  await rig.call('plants.rename', { id: 1, name: 'Before' });
  const backup = await rig.call('backups.add');
  await rig.call('plants.rename', { id: 1, name: 'After' });
  await rig.call('runs.start', { scenarioId: (await rig.addCase()).id });
  await rig.takeRun();

  await rig.call('backups.restore', { name: backup.name });
  expect(await namesOf(rig)).toContain('Before');
  expect(rig.events.at(-1).name).toBe('data.replaced');
  expect(await rig.call('runs.queue')).toEqual([]);

  const [newest] = await rig.call('backups.list');
  expect(newest.reason).toBe('before-restore');
  await rig.call('backups.restore', { name: newest.name });
  expect(await namesOf(rig)).toContain('After');
  expect((await rig.call('runs.list', {})).runs).toMatchObject([{ state: 'interrupted' }]);
});

test('an exported backup is restored on another computer', async () => {
  const [old, fresh] = [startRig(), startRig()];
  const run = await old.solveScenario((await old.addCase()).id);
  await old.call('backups.export');
  await fresh.call('backups.restoreFile', { fileName: 'backup.db', bytes: old.saved[0].bytes });
  expect(await fresh.call('runs.get', { id: run.id })).toEqual(run);
  expect(readdirSync(fresh.dataFolder).filter((name) => name.includes('tmp'))).toEqual([]);
});

test('what is no good backup is refused, and nothing changes', async () => {
  const rig = startRig();
  const good = readFileSync(path.join(rig.dataFolder, 'backups', (await rig.call('backups.add')).name));
  const later = Buffer.from(good);
  later.writeUInt32BE(999, 60);
  const foreign = new Sqlite(':memory:').exec('CREATE TABLE plants (id)').serialize();
  await rig.call('plants.rename', { id: 1, name: 'Kept' });
  for (const bytes of [Buffer.alloc(0), Buffer.from('Not a database'), good.subarray(0, 20_000), later, foreign]) {
    await expect(rig.call('backups.restoreFile', { fileName: 'x.db', bytes })).rejects.toMatchObject({ code: 'input' });
  }
  await expect(rig.call('backups.restore', { name: '../stoker.db' })).rejects.toMatchObject({ code: 'not-found' });
  expect(await namesOf(rig)).toContain('Kept');
});

test('a backup is made each hour and on closing, but only after a change', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { api, call, dataFolder } = startRig();
  const count = () => readdirSync(path.join(dataFolder, 'backups')).length;
  vi.advanceTimersByTime(3_600_000);
  expect(count()).toBe(1);
  await call('plants.rename', { id: 1, name: 'Changed' });
  vi.advanceTimersByTime(3_600_000);
  expect(count()).toBe(2);
  await call('plants.rename', { id: 1, name: 'Changed again' });
  api.close();
  expect(count()).toBe(3);
  startRig(dataFolder).api.close();
  expect(count()).toBe(3);
});

test('rotation keeps recent hours, days and months, every manual backup, and the newest when the clock is put back', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  const { data } = startRig().api.services;
  const backUpAt = (moment: string) => {
    vi.setSystemTime(new Date(`2030-${moment}:00Z`));
    return data.backUp('automatic');
  };
  data.backUp('manual');
  for (let month = 2; month <= 8; month++) backUpAt(`0${month}-15T12`);
  for (let day = 1; day <= 9; day++) backUpAt(`09-0${day}T12`);
  for (let hour = 13; hour <= 16; hour++) backUpAt(`09-09T${hour}`);
  expect(data.backups.list().map(({ createdAt }) => createdAt.slice(5, 13))).toEqual([
    ...['09-09T16', '09-09T15', '09-09T14'],
    ...['09-08T12', '09-07T12', '09-06T12', '09-05T12', '09-04T12', '09-03T12'],
    ...['08-15T12', '07-15T12', '06-15T12', '05-15T12', '04-15T12'],
    '01-01T00',
  ]);
  expect(backUpAt('01-02T00').createdAt).toBe('2030-09-09T16:00:00.001Z');
});
