// What Stoker does on Windows, as far as another system can show it.
import { EventEmitter } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { utilityProcess } from 'electron';
import { expect, test, vi } from 'vitest';
import builder from '../../electron-builder.json';
import lock from '../../package-lock.json';
import { askToEnd } from '../../scripts/ask-to-end.cjs';
import { dataFolderPath } from '../../src-main/hosts/data-folder-path';
import { utilitySolver } from '../../src-main/hosts/desktop/utility-solver';
import { serve } from '../support/serve';
import { temporaryFolder } from '../support/temporary-folder';

vi.mock('electron', () => ({ utilityProcess: { fork: vi.fn() } }));

test.each([
  ['window', 'LOCALAPPDATA'],
  ['stoker.db', 'APPDATA'],
  ['backups', 'APPDATA'],
])('with %s in the old place, the data folder is under %s', (held, place) => {
  const env = { APPDATA: temporaryFolder(), LOCALAPPDATA: temporaryFolder() };
  const folder = () => dataFolderPath(undefined, { platform: 'win32', env });
  expect(folder()).toBe(path.join(env.LOCALAPPDATA, 'Stoker'));
  mkdirSync(path.join(env.APPDATA, 'Stoker', held), { recursive: true });
  expect(folder()).toBe(path.join(env[place], 'Stoker'));
});

test('npm start asks its child to close, and never kills it', () => {
  const start = vi.fn(() => new EventEmitter());
  const electron = { pid: 42, kill: vi.fn() };
  const server = { ...electron, send: vi.fn(), connected: true, disconnect: vi.fn() };
  for (const child of [electron, server]) askToEnd(child, 'SIGINT', { platform: 'win32', start });
  expect(start.mock.calls).toEqual([['taskkill', ['/PID', '42'], expect.anything()]]);
  expect(server.disconnect).toHaveBeenCalledOnce();
  expect(electron.kill).not.toHaveBeenCalled();
});

const endings = process.platform === 'win32' ? ['a closed channel'] : ['a closed channel', 'SIGTERM'];

test.each(endings)('ended by %s, stoker serve makes its closing backup', async (ending) => {
  const folder = path.join(temporaryFolder(), 'Işık Котёл');
  const server = await serve(folder);
  await server.call('backups.add');
  await server.call('plants.rename', { id: 1, name: 'Last seen' });
  await server.stop(ending === 'SIGTERM' ? ending : undefined);
  const newest = readdirSync(path.join(folder, 'backups')).sort().at(-1);
  expect(readFileSync(path.join(folder, 'backups', newest)).includes('Last seen')).toBe(true);
});

test("a fatal error of the solver's process is logged, and only ends that process", () => {
  const child = new EventEmitter();
  utilityProcess.fork.mockReturnValue(child);
  const [write, onExit] = [vi.fn(), vi.fn()];
  utilitySolver({ write })({ onMessage: () => {}, onExit });
  child.emit('error', 'FatalError', 'Reached heap limit', '{}');
  child.emit('exit', 134);
  expect(write).toHaveBeenCalledWith('Solver: FatalError at Reached heap limit');
  expect(onExit).toHaveBeenCalledExactlyOnceWith('exit code 134');
});

test('each launch of the portable app unpacks into a folder of its own', () => {
  // electron-builder's docs say `false`, but its NsisTarget.js takes that to mean one folder for all launches.
  expect(builder.portable.unpackDirName).toBe(true);
});

test('the lock file tells npm 10 that SQLite needs no compiler', () => {
  const hint = 'npm drops "gypfile": false from this entry when it writes package-lock.json: put it back';
  expect(lock.packages['node_modules/better-sqlite3'].gypfile, hint).toBe(false);
});
