import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../model/basics/input-error';
import { codeOf, renamePatiently } from './held-files';

const LOCKED = 'it is open in another program, such as Excel or a PDF viewer. Close it there, or choose another name';
const NO_PERMISSION = 'the file or its folder is read-only for you. Choose another name or folder';
const NO_FOLDER = 'its folder does not exist';
const FULL = 'the disk is full. Free some space, or choose another disk';

const CAUSES: Record<string, string | undefined> = {
  EBUSY: LOCKED,
  ETXTBSY: LOCKED,
  // Windows gives this code both for a file that is held open and for one that is protected.
  EPERM: 'it is open in another program, or read-only. Close it there, or choose another name',
  EACCES: NO_PERMISSION,
  EROFS: 'the disk is read-only. Choose another folder',
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'it is a folder. Give the name of a file',
  ENOSPC: FULL,
  EDQUOT: FULL,
  ENAMETOOLONG: 'the name is too long',
  EINVAL: 'the disk does not allow that name',
};

/**
 * Writes a whole file or none of it: after a failure, a cancellation or a power cut the target holds what it held before.
 *
 * @throws InputError that names the target and the cause.
 */
export async function writeFileAtomically(
  target: string,
  content: Uint8Array | string,
  signal?: AbortSignal,
): Promise<void> {
  await explainingFailure(target, async () => {
    const { file, existing } = await inspect(target);
    // A pipe or a device, such as /dev/stdout, must be written into and not replaced.
    if (existing && !existing.isFile()) await fs.writeFile(file, content);
    else await replace(file, content, existing, signal);
  });
}

/** Refuses a target that plainly cannot be written, so that a long solve is not spent on it. */
export async function assertWritable(target: string): Promise<void> {
  await explainingFailure(target, () => inspect(target));
}

async function explainingFailure(target: string, action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    throw new InputError(`Cannot write ${target}: ${CAUSES[code] ?? `the system answered ${code}`}.`);
  }
}

async function inspect(target: string): Promise<{ file: string; existing?: Stats }> {
  const file = await fs.realpath(target).catch(() => path.resolve(target));
  const existing = await fs.stat(file).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  });
  if (existing?.isDirectory()) throw Object.assign(new Error('A folder'), { code: 'EISDIR' });
  // A rename would replace a read-only file without a word.
  if (existing) await fs.access(file, constants.W_OK);
  if (!existing || existing.isFile()) await fs.access(path.dirname(file), constants.W_OK);
  return { file, existing };
}

async function replace(
  file: string,
  content: Uint8Array | string,
  existing?: Stats,
  signal?: AbortSignal,
): Promise<void> {
  const folder = path.dirname(file);
  const draft = path.join(folder, `.stoker-${randomBytes(6).toString('hex')}.tmp`);
  try {
    const handle = await fs.open(draft, 'wx');
    try {
      await handle.writeFile(content, { signal });
      // Some network shares keep no modes.
      if (existing) await handle.chmod(existing.mode).catch(() => undefined);
      await handle.sync();
    } finally {
      await handle.close();
    }
    signal?.throwIfAborted();
    await renamePatiently(draft, file);
  } catch (error) {
    await fs.unlink(draft).catch(() => undefined);
    throw error;
  }
  // Windows cannot flush a folder. The file is in place either way.
  await syncFolder(folder).catch(() => undefined);
}

async function syncFolder(folder: string): Promise<void> {
  const handle = await fs.open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}
