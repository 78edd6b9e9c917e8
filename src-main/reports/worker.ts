import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../model/input-error';
import type { Job, Outcome } from './in-worker';
import { renderComparison, renderHistory, renderReport } from './index';

async function render(job: Job): Promise<Uint8Array> {
  if (job.kind === 'run') return renderReport(job.run, job.format, job.options);
  if (job.kind === 'comparison') return renderComparison(job.before, job.after, job.paper);
  return renderHistory(job.runs, job.csvDialect);
}

const answer = (outcome: Outcome) => parentPort?.postMessage(outcome);

render(workerData as Job).then(
  (bytes) => answer({ bytes }),
  (error: unknown) => answer(error instanceof InputError ? { refusal: error.message } : { error }),
);
