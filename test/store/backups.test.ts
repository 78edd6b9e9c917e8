import fs, { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Backups } from '../../src-main/store/backups';
import { inspectDatabase } from '../../src-main/store/database';
import { isDamage } from '../../src-main/store/errors';
import { startRig } from '../api/rig';
import { temporaryFolder } from '../support/temporary-folder';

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
  const passAnHour = () => (vi.advanceTimersByTime(3_600_000), api.services.data['lastBackup']);
  await passAnHour();
  expect(count()).toBe(1);
  await call('plants.rename', { id: 1, name: 'Changed' });
  await passAnHour();
  expect(count()).toBe(2);
  await call('plants.rename', { id: 1, name: 'Changed again' });
  api.close();
  expect(count()).toBe(3);
  startRig(dataFolder).api.close();
  expect(count()).toBe(3);
});

test('rotation keeps recent hours, days and months, every manual backup, and the newest when the clock is put back', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  const { data } = startRig().api.services;
  const backUpAt = (moment: string) => {
    vi.setSystemTime(new Date(`2030-${moment}:00Z`));
    return data.backUp('automatic');
  };
  await data.backUp('manual');
  for (let month = 2; month <= 8; month++) await backUpAt(`0${month}-15T12`);
  for (let day = 1; day <= 9; day++) await backUpAt(`09-0${day}T12`);
  for (let hour = 13; hour <= 16; hour++) await backUpAt(`09-09T${hour}`);
  expect(data.backups.list().map(({ createdAt }) => createdAt.slice(5, 13))).toEqual([
    ...['09-09T16', '09-09T15', '09-09T14'],
    ...['09-08T12', '09-07T12', '09-06T12', '09-05T12', '09-04T12', '09-03T12'],
    ...['08-15T12', '07-15T12', '06-15T12', '05-15T12', '04-15T12'],
    '01-01T00',
  ]);
  expect((await backUpAt('01-02T00')).createdAt).toBe('2030-09-09T16:00:00.001Z');
});

describe('a backup of a large database', () => {
  async function startLarge() {
    const rig = startRig();
    const { data } = rig.api.services;
    await data.backUpIfChanged();
    data['opened'].db.exec('CREATE TABLE ballast AS SELECT zeroblob(12000000)');
    return { ...rig, data, files: () => readdirSync(path.join(rig.dataFolder, 'backups')) };
  }

  test('lets edits through while it runs, and is one good file', async () => {
    const { call, data, files } = await startLarge();
    let backup;
    let edits = 0;
    void call('backups.add').then((made) => (backup = made));
    for (; !backup; await nextTurn()) await call('plants.rename', { id: 1, name: `Edit ${++edits}` });
    expect(edits).toBeGreaterThan(12);
    expect(inspectDatabase(data.backups.fileOf(backup.name))).toBe('good');
    expect(files()).toHaveLength(2);
    await call('backups.restore', { name: backup.name });
    expect((await call('plants.get', { id: 1 })).name).toMatch(/^Edit \d+$/);
  });

  test('before a restore, holds every edit that was confirmed until the swap', async () => {
    const { call, data, events } = await startLarge();
    const restoring = call('backups.restore', { name: data.backups.list()[0].name });
    let edits = 0;
    for (; !events.some(({ name }) => name === 'data.replaced'); await nextTurn()) {
      await call('plants.rename', { id: 1, name: `Edit ${++edits}` });
    }
    await restoring;
    await call('backups.restore', { name: data.backups.list()[0].name });
    expect((await call('plants.get', { id: 1 })).name).toBe(`Edit ${edits}`);
  });

  test.each([0, 12])('before a restore, leaves the database as it was if Stoker closes %i turns in', async (turns) => {
    const { api, call, data, dataFolder } = await startLarge();
    await call('plants.rename', { id: 1, name: 'Kept' });
    const restoring = data.restore(readFileSync(data.backups.fileOf(data.backups.list()[0].name)), () => {});
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    api.close();
    await expect(restoring).rejects.toThrow(/closing|closed/);
    expect(await namesOf(startRig(dataFolder))).toContain('Kept');
  });

  test('gives way to closing, which makes its own', async () => {
    const { api, call, data, events, files } = await startLarge();
    await call('plants.rename', { id: 1, name: 'Changed' });
    const running = data.backUpIfChanged();
    for (let turn = 0; turn < 10; turn++) await nextTurn();
    api.close();
    await running;
    expect(files()).toEqual(Array(2).fill(expect.stringMatching(/automatic\.db$/)));
    expect(events.map(({ name }) => name)).not.toContain('data.warning');
  });
});

test('no backup is made of a database with a damaged page, whichever it is', async () => {
  const { call, saved } = startRig();
  await call('backups.export');
  const [good, folder] = [saved[0].bytes, temporaryFolder()];
  const file = path.join(folder, 'damaged.db');
  const verdicts = [];
  for (let start = 4_096; start < good.length; start += 4_096) {
    writeFileSync(file, Buffer.from(good).fill(7, start, start + 4_096));
    const db = new Sqlite(file);
    const made = await new Backups(folder).addInSteps(db, 'manual').then(
      () => 'good',
      (error) => isDamage(error) && 'damaged',
    );
    db.close();
    verdicts.push(made);
    expect(made, `the page at ${start}`).toBe(inspectDatabase(file));
  }
  expect(verdicts).toContain('damaged');
});

test('what a backup that was cut short left is removed at the next start', async () => {
  const dataFolder = temporaryFolder();
  mkdirSync(path.join(dataFolder, 'backups'));
  writeFileSync(path.join(dataFolder, 'backups', 'unfinished.tmp'), 'Half');
  await startRig(dataFolder).call('backups.add');
  expect(readdirSync(path.join(dataFolder, 'backups')).join()).not.toContain('unfinished');
});

test('backups and restores outlast a virus scanner that holds each file for a moment', async () => {
  const { call } = startRig();
  onTestFinished(() => void vi.restoreAllMocks());
  const { renameSync } = fs;
  let tries = 0;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (++tries % 2 === 1) throw Object.assign(new Error('Held'), { code: 'EPERM' });
    renameSync(from, to);
  });
  const { name } = await call('backups.add');
  await call('plants.rename', { id: 1, name: 'After' });
  await call('backups.restore', { name });
  expect(await namesOf({ call })).not.toContain('After');
  expect(tries).toBe(8);
});
