import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { assertWritable, writeFileAtomically } from '../../src-main/files/write-file';
import { InputError } from '../../src-main/model/basics/input-error';

let folder, target;
const failure = (code) => Object.assign(new Error(code), { code });

beforeEach(async () => {
  folder = await fs.mkdtemp(path.join(os.tmpdir(), 'stoker-write-'));
  target = path.join(folder, 'plan.csv');
  await fs.writeFile(target, 'old');
});
afterEach(async () => {
  vi.restoreAllMocks();
  await fs.rm(folder, { recursive: true });
});

async function expectOnly(content) {
  expect(await fs.readdir(folder)).toEqual(['plan.csv']);
  expect(await fs.readFile(target, 'utf8')).toBe(content);
}

test('replaces a file, keeps its mode and leaves no draft', async () => {
  await fs.chmod(target, 0o640);
  const { mode } = await fs.stat(target);
  await writeFileAtomically(target, 'new');
  await expectOnly('new');
  expect((await fs.stat(target)).mode).toBe(mode);
});

test('writes to where a link leads', async () => {
  // Windows lets only an administrator link to a file, so the system's answer about a link is given here.
  vi.spyOn(fs, 'realpath').mockResolvedValue(target);
  await writeFileAtomically(path.join(folder, 'link.csv'), 'new');
  await expectOnly('new');
});

test.each(['writeFile', 'sync'])('cancelled at its %s, it leaves the old file and no draft', async (step) => {
  const cancelling = new AbortController();
  const { open } = fs;
  vi.spyOn(fs, 'open').mockImplementationOnce(async (...inputs) => {
    const handle = await open(...inputs);
    const original = handle[step].bind(handle);
    handle[step] = (...inputs) => original(...inputs).finally(() => cancelling.abort());
    return handle;
  });
  await expect(writeFileAtomically(target, 'new', cancelling.signal)).rejects.toThrow();
  await expectOnly('old');
});

test.each([
  ['rename', 'EBUSY', 'open in another program'],
  ['rename', 'EPERM', 'open in another program, or read-only'],
  ['open', 'ENOSPC', 'the disk is full'],
  ['access', 'EACCES', 'read-only for you'],
  ['access', 'EROFS', 'the disk is read-only'],
])('where %s fails with %s, the old file stays and the cause is named', async (call, code, cause) => {
  vi.spyOn(fs, call).mockRejectedValue(failure(code));
  const error = await writeFileAtomically(target, 'new').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(target);
  expect(error.message).toContain(cause);
  await expectOnly('old');
});

test('outlasts a lock that is held for a moment', async () => {
  vi.spyOn(fs, 'rename').mockRejectedValueOnce(failure('EBUSY'));
  await writeFileAtomically(target, 'new');
  await expectOnly('new');
});

test('refuses a folder, and a missing folder, before any work is done', async () => {
  await expect(assertWritable(folder)).rejects.toThrow('it is a folder');
  await expect(assertWritable(path.join(folder, 'absent', 'a.pdf'))).rejects.toThrow('its folder does not exist');
  await assertWritable(path.join(folder, 'a.pdf'));
  await expectOnly('old');
});
