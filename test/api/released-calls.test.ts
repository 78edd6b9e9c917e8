import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/temporary-folder';
import { makeReleasedCalls } from './released-calls';
import { startRig } from './rig';

test('every call of release 0.1.0 answers with the keys that it had, on the database of that release', async () => {
  const folder = temporaryFolder();
  copyFileSync('test/store/fixtures/0.1.0.db', path.join(folder, 'stoker.db'));
  const answers = await makeReleasedCalls(startRig(folder));
  const released = JSON.parse(readFileSync('test/store/fixtures/0.1.0-answers.json', 'utf8'));
  const lost = Object.entries<string[]>(released).flatMap(([name, keys]) =>
    keys.filter((key) => !answers[name]?.includes(key)).map((key) => `${name} ${key}`),
  );
  expect(lost).toEqual([]);
});
