import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { errorCode, StorageError } from './errors';

/**
 * Keeps every other Stoker out of a data folder, until the function that it returns is called. The lock is the
 * system's, taken through SQLite, so it ends with the process and a crash leaves none behind.
 */
export function lockFolder(folder: string): () => void {
  const lock = new Sqlite(path.join(folder, 'stoker.lock'), { timeout: 1_000 });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (error) {
    lock.close();
    if (errorCode(error) !== 'SQLITE_BUSY') throw error;
    throw new StorageError(`Stoker is already running on ${folder}, as the app or as "stoker serve". Close it first.`);
  }
}
