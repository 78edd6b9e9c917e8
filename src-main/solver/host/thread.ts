import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { THREAD_LIMITS } from '../search/thread-limits';

let spare: Worker | undefined;
let keepsWarm = false;

function startThread(): Worker {
  const workerFile = path.join(__dirname, 'solver-worker.js');
  return new Worker(workerFile, { workerData: { workerFile }, resourceLimits: THREAD_LIMITS });
}

function keepSpare(thread: Worker): void {
  spare = thread;
  const forget = () => spare === thread && (spare = undefined);
  thread.on('error', forget).on('exit', forget).unref();
}

/** Starts the next run's thread now. That takes as long as loading and checking a case, so the two can overlap. */
export function prepareThread(): void {
  if (!spare) keepSpare(startThread());
}

/** For a process that serves many runs: from now on, one thread always waits. */
export function keepThreadWarm(): void {
  keepsWarm = true;
  prepareThread();
}

export function isThreadKeptWarm(): boolean {
  return keepsWarm;
}

/** A thread that waits for a request. */
export function takeThread(): Worker {
  const thread = spare ?? startThread();
  spare = undefined;
  thread.ref();
  return thread;
}

/** A thread that can serve again has its code compiled by now, which is most of a small day's time. */
export function handBackThread(thread: Worker, canServeAgain: boolean): void {
  if (keepsWarm && canServeAgain && !spare) {
    for (const event of ['message', 'error', 'exit']) thread.removeAllListeners(event);
    return keepSpare(thread);
  }
  void thread.terminate();
  if (keepsWarm) prepareThread();
}
