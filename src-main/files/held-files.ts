// On Windows a virus scanner or an indexer holds a new file for a moment, and meanwhile it can be neither renamed nor
// removed. These try again for a while. Excel holds a file for good, and then they fail.
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

const RETRY_DELAYS_MS = [50, 150, 400, 1_000];

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;
const mayBeHeld = (error: unknown) => ['EBUSY', 'EPERM', 'EACCES'].includes(codeOf(error) ?? '');

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const milliseconds of RETRY_DELAYS_MS) {
    try {
      return await fs.promises.rename(from, to);
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
      await delay(milliseconds);
    }
  }
  await fs.promises.rename(from, to);
}

function patiently(action: () => void): void {
  for (const milliseconds of RETRY_DELAYS_MS) {
    try {
      return action();
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  action();
}

export function renamePatientlySync(from: string, to: string): void {
  patiently(() => fs.renameSync(from, to));
}

/** Not `rmSync`: on Windows, from Node 23 to 24.13.0, that crashes or does nothing where a path is not all ASCII. */
export function removeIfThere(file: string): void {
  patiently(() => fs.existsSync(file) && fs.unlinkSync(file));
}
