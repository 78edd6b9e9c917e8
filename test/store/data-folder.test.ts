import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DataFolder } from '../../src-main/store/data-folder';
import { inspectDatabase, openDatabase } from '../../src-main/store/database';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { startRig } from '../api/rig';
import { whileReadOnly } from '../support/read-only';
import { temporaryFolder } from '../support/temporary-folder';

/** A closed data folder whose first plant is "Mine", in the database and in its newest backup. */
async function usedFolder() {
  const { api, call, dataFolder } = startRig();
  await call('plants.rename', { id: 1, name: 'Mine' });
  api.close();
  return { dataFolder, file: path.join(dataFolder, 'stoker.db') };
}

function openWith(dataFolder: string, migrations: string[]) {
  const data = new DataFolder(dataFolder, () => {}, migrations);
  onTestFinished(() => data.close());
  data.open();
  return data;
}

test('a commit waits for the disk', () => {
  const db = openDatabase(path.join(temporaryFolder(), 'stoker.db'));
  expect(['journal_mode', 'synchronous'].map((name) => db.pragma(name, { simple: true }))).toEqual(['wal', 2]);
  db.close();
});

test('a restored database that a kill left with a journal opens whole', async () => {
  const { file } = await usedFolder();
  const db = new Sqlite(file);
  db.pragma('journal_mode = DELETE');
  // With no room in its cache, SQLite writes into the file before the commit. The copies are what a kill leaves.
  db.pragma('cache_size = 1');
  db.exec("BEGIN; UPDATE plants SET name = 'Half written'; CREATE TABLE ballast AS SELECT randomblob(500000)");
  const killed = path.join(temporaryFolder(), 'stoker.db');
  for (const ending of ['', '-journal']) copyFileSync(file + ending, killed + ending);
  db.close();
  expect(() => inspectDatabase(killed)).toThrow('readonly');

  const { call } = startRig(path.dirname(killed));
  expect((await call('app.status')).problem).toBeNull();
  expect((await call('plants.get', { id: 1 })).name).toBe('Mine');
});

describe('a damaged database', () => {
  test.each([
    ['a broken header', (bytes) => bytes.fill(7, 0, 100)],
    ['broken pages', (bytes) => bytes.fill(7, 8_192, 30_000)],
    ['its end cut off', (bytes) => bytes.subarray(0, 10_000)],
    ['no bytes left', (bytes) => bytes.subarray(0, 0)],
  ])('with %s is set aside unchanged, and the newest good backup is offered', async (_, damage) => {
    const { dataFolder, file } = await usedFolder();
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);
    writeFileSync(path.join(dataFolder, 'backups', 'stoker-2999-01-01-000000000-automatic.db'), damaged);

    const { call } = startRig(dataFolder);
    const { problem } = await call('app.status');
    expect(problem.kind).toBe('damaged');
    await expect(call('plants.list')).rejects.toMatchObject({ code: 'storage' });
    await call('backups.restore', { name: problem.newestGoodBackup.name });
    expect((await call('plants.get', { id: 1 })).name).toBe('Mine');
    const setAside = /unchanged, as (.*)\.$/.exec(problem.message)![1];
    expect(readFileSync(setAside).equals(damaged)).toBe(true);
  });

  test('is not replaced by examples at the next launch, unless the user asks', async () => {
    const { dataFolder, file } = await usedFolder();
    writeFileSync(file, 'Damaged');
    startRig(dataFolder).api.close();
    const { api, call } = startRig(dataFolder);
    expect((await call('data.retry')).problem.newestGoodBackup).not.toBeNull();
    expect((await call('data.startAfresh')).problem).toBeNull();
    expect((await call('plants.get', { id: 1 })).name).toBe('Tunçbilek');
    expect(readdirSync(path.join(dataFolder, 'damaged'))).toHaveLength(1);

    for (let count = 0; count < 4; count++) await api.services.data.backUp('automatic');
    const { name } = (await call('backups.list')).find(({ reason }) => reason === 'last-good');
    await call('backups.restore', { name });
    expect((await call('plants.get', { id: 1 })).name).toBe('Mine');
  });

  test('that has gone missing is offered from its backup too', async () => {
    const { dataFolder, file } = await usedFolder();
    rmSync(file);
    expect((await startRig(dataFolder).call('app.status')).problem.newestGoodBackup).not.toBeNull();
  });
});

describe('versions', () => {
  const addColumn = 'ALTER TABLE plants ADD COLUMN owner TEXT';

  test('an upgrade is backed up first, and the earlier version then refuses the database untouched', async () => {
    const { dataFolder, file } = await usedFolder();
    const later = openWith(dataFolder, [...MIGRATIONS, addColumn]);
    expect(later.store.plants.get(1).name).toBe('Mine');
    const [backup] = later.backups.list();
    expect(backup.reason).toBe('before-upgrade');
    expect(readFileSync(later.backups.fileOf(backup.name)).readUInt32BE(60)).toBe(MIGRATIONS.length);
    later.close();

    const before = readFileSync(file);
    const { api, call } = startRig(dataFolder);
    expect((await call('data.startAfresh')).problem.kind).toBe('later-version');
    await expect(call('backups.restore', { name: backup.name })).rejects.toThrow('later version');
    api.close();
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('a failed upgrade opens nothing and changes nothing', async () => {
    const { dataFolder, file } = await usedFolder();
    const before = readFileSync(file);
    expect(openWith(dataFolder, [...MIGRATIONS, addColumn, 'NOT SQL']).problem.kind).toBe('unavailable');
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

test('what was deleted goes for good after 30 days, with its inputs', async () => {
  const { api, call, addCase, solveScenario, dataFolder } = startRig();
  const { id } = await addCase();
  for (let count = 0; count < 3; count++) await solveScenario(id);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 31 * 86_400_000 });
  await call('runs.delete', { ids: [1] });
  vi.useRealTimers();
  await call('runs.delete', { ids: [2] });
  api.close();
  startRig(dataFolder).api.close();
  const db = new Sqlite(path.join(dataFolder, 'stoker.db'));
  expect(db.prepare('SELECT runId FROM runInputs').pluck().all()).toEqual([2, 3]);
  db.close();
});

test('a full disk refuses an edit whole, and a finished run waits until there is room', async () => {
  const { api, call, addCase, takeRun, events } = startRig();
  const scenario = await addCase();
  const { id } = await call('runs.start', { scenarioId: scenario.id });
  const { result, solver } = await takeRun();
  // SQLite answers at this limit exactly as it does on a full disk.
  const { db } = api.services.data['opened'];
  db.pragma('max_page_count = 1');

  const draft = { ...scenario.draft, demandMw: new Array(9_000).fill(123.456) };
  const failure = { code: 'storage', message: expect.stringContaining('is full. Free some space') };
  await expect(call('scenarios.save', { id: scenario.id, draft })).rejects.toMatchObject(failure);
  expect(await call('scenarios.get', { id: scenario.id })).toEqual(scenario);
  const convergence = Array.from({ length: 5_000 }, (_, index) => ({ seconds: Math.sqrt(index) }));
  solver.onMessage({ type: 'done', result: { ...result, convergence } });
  await new Promise(setImmediate);
  expect(events.at(-1)).toMatchObject({ name: 'data.warning', payload: { message: failure.message } });

  db.pragma('max_page_count = 1000000');
  await call('scenarios.save', { id: scenario.id, draft });
  await vi.waitFor(async () => expect((await call('runs.get', { id })).state).toBe('finished'), 30_000);
});

test('a read-only folder is named, and opens once it is writable', async () => {
  const { dataFolder } = await usedFolder();
  const { call } = whileReadOnly(dataFolder, () => startRig(dataFolder));
  const { problem } = await call('app.status');
  expect(problem).toEqual({ kind: 'unavailable', message: expect.stringContaining(`${dataFolder} is read-only`) });
  expect((await call('data.retry')).problem).toBeNull();
  expect((await call('plants.rename', { id: 1, name: 'Still mine' })).name).toBe('Still mine');
});
