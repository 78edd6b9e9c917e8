import { closeSync, fsyncSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { renamePatientlySync } from '../files/held-files';

function flush(file: string, flags: string): void {
  const descriptor = openSync(file, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export async function writeFlushed(file: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(file, 'w');
  try {
    await handle.writeFile(bytes);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Gives a finished file its real name, so that after a power cut it is there whole or not at all. */
export function publishFile(finished: string, target: string): void {
  flush(finished, 'r+');
  renamePatientlySync(finished, target);
  // Windows cannot open a folder, and journals the rename itself.
  if (process.platform !== 'win32') flush(path.dirname(target), 'r');
}
