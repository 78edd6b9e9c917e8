import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../model/basics/input-error';
import type { JobOutput, RunJob } from './jobs';

/** An InputError loses its class between threads, so it travels as a refusal. */
export type Outcome<Output> =
  { output: Output } | { refusal: Pick<InputError, 'message' | 'faults'> } | { error: unknown };

/** Gives a job a thread of its own. The window stays live, the job can be ended at once, and its memory comes back. */
export const runJobInWorker: RunJob = async (name, inputs, signal) => {
  signal?.throwIfAborted();
  const worker = new Worker(path.join(__dirname, 'job-worker.js'), { workerData: { name, inputs } });
  const outcome = await new Promise<Outcome<JobOutput<typeof name>>>((resolve, reject) => {
    worker.once('message', resolve).once('error', reject);
    worker.once('exit', () => reject(new Error(`${name} was cut short`)));
    signal?.addEventListener('abort', () => reject(signal.reason));
    // A job that nobody waits for any more must not keep a closed Stoker alive.
    worker.unref();
  }).finally(() => void worker.terminate());
  if ('output' in outcome) return outcome.output;
  throw 'refusal' in outcome ? new InputError(outcome.refusal.message, outcome.refusal.faults) : outcome.error;
};
