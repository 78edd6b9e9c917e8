import path from 'node:path';
import { Worker } from 'node:worker_threads';

let spare: Worker | undefined;

function startThread(): Worker {
  const workerFile = path.join(__dirname, 'solver-worker.js');
  return new Worker(workerFile, { workerData: { workerFile } });
}

/** Starts the next run's thread now. That takes as long as loading and checking a case, so the two can overlap. */
export function prepareThread(): void {
  spare ??= startThread().on('error', () => (spare = undefined));
  spare.unref();
}

/** A thread that waits for its one request. */
export function takeThread(): Worker {
  const thread = spare ?? startThread();
  spare = undefined;
  thread.ref();
  return thread;
}
