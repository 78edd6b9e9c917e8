import { z } from 'zod';
import type { Backup, DataProblem } from '../../store/records';
import { label, nothing, openedFile, takes, type SavedFile } from './call';

export interface AppStatus {
  version: string;
  dataFolder: string;
  /** Why the database is not open. While there is one, only the calls of this file work. */
  problem: DataProblem | null;
}

export const dataCalls = {
  'app.status': takes(nothing).gives<AppStatus>(),
  /** Puts a fault of the window in the log. */
  'app.logError': takes(z.strictObject({ message: z.string().max(20_000) })).gives<void>(),
  'app.saveLog': takes(nothing).gives<SavedFile>(),
  /** Tries again to open a database that could not be opened. */
  'data.retry': takes(nothing).gives<AppStatus>(),
  /** After a damaged database was set aside: begins a new one with the examples. */
  'data.startAfresh': takes(nothing).gives<AppStatus>(),
  /** The newest first. */
  'backups.list': takes(nothing).gives<Backup[]>(),
  /** Adds a backup to the data folder. */
  'backups.add': takes(nothing).gives<Backup>(),
  /** Saves a backup where the user chooses. */
  'backups.export': takes(nothing).gives<SavedFile>(),
  /** Restores one of `backups.list`, after backing up the current state. */
  'backups.restore': takes(z.strictObject({ name: label })).gives<void>(),
  'backups.restoreFile': takes(openedFile).gives<void>(),
};
