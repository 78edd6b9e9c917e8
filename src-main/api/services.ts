import type { DataFolder } from '../store/data-folder';
import type { Store } from '../store/store';
import type { EventName, Events } from './contract';
import type { EditGuard } from './edit-guard';
import type { HindsightSolver } from './hindsight-solver';
import type { RunJob } from './jobs/jobs';
import type { RunQueue } from './run-queue';
import type { RunningExports } from './running-exports';

export type Emit = <Name extends EventName>(name: Name, payload: Events[Name]) => void;

export interface Log {
  write: (message: string, error?: unknown) => void;
  read: () => Uint8Array;
}

/** What every handler can use. */
export interface Services {
  version: string;
  /** Throws while the database is not open. */
  readonly store: Store;
  data: DataFolder;
  queue: RunQueue;
  hindsight: HindsightSolver;
  edits: EditGuard;
  runningExports: RunningExports;
  runJob: RunJob;
  emit: Emit;
  log: Log;
}
