import fs, { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openLog } from '../../src-main/hosts/rotating-log';
import { temporaryFolder } from '../support/temporary-folder';

test('the log rotates through four files and keeps the newest lines', () => {
  const log = openLog(temporaryFolder(), 1_000);
  for (let line = 1; line <= 500; line++) log.write(`Line ${line}`);
  log.write('It failed', new Error('The cause'));
  const folder = path.dirname(log.file);
  expect(readdirSync(folder).sort()).toEqual(['stoker.1.log', 'stoker.2.log', 'stoker.3.log', 'stoker.log']);
  expect(readFileSync(path.join(folder, 'stoker.3.log')).length).toBeLessThan(1_100);
  expect(String(log.read())).toMatch(/Line 499\n.*Line 500\n.*It failed: Error: The cause\n +at /);
});

test('a log that cannot be written fails nothing', () => {
  const notAFolder = path.join(temporaryFolder(), 'file');
  writeFileSync(notAFolder, '');
  const log = openLog(notAFolder);
  log.write('Lost');
  expect(log.read()).toHaveLength(0);
});

test('a log that a viewer holds open loses no line', () => {
  const log = openLog(temporaryFolder(), 10);
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error('Held'), { code: 'EBUSY' });
  });
  for (const line of ['One', 'Two', 'Three']) log.write(line);
  expect(String(log.read())).toMatch(/One\n.*Two\n.*Three\n$/);
});
