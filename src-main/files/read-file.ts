import { createReadStream } from 'node:fs';
import { InputError } from '../model/basics/input-error';
import { LIMITS } from '../model/basics/limits';

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EBUSY', 'another program has it locked'],
]);

/** Reads a user's file or pipe, and gives up as soon as it proves too large. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    // `end` counts its own byte, so a file that is too large comes back one byte over the limit.
    for await (const chunk of createReadStream(path, { end: LIMITS.fileBytes, highWaterMark: 1 << 20 }))
      chunks.push(chunk);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${REASONS.get(code) ?? message}.`);
  }
  const bytes = Buffer.concat(chunks);
  refuseIfTooLarge(bytes, path);
  return bytes;
}

export function refuseIfTooLarge(bytes: Uint8Array, fileName: string): void {
  if (bytes.length <= LIMITS.fileBytes) return;
  throw new InputError(`${fileName} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
}
