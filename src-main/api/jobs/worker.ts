import { parentPort, workerData } from 'node:worker_threads';
import { inheritShownMark } from '../../files/thread-mark';
import { InputError } from '../../model/basics/input-error';
import type { Outcome } from './in-worker';
import { runJobHere } from './jobs';

const answer = (outcome: Outcome<unknown>) => parentPort?.postMessage(outcome);

inheritShownMark();
runJobHere(workerData.name, workerData.inputs).then(
  (output) => answer({ output }),
  (error: unknown) =>
    answer(error instanceof InputError ? { refusal: { message: error.message, faults: error.faults } } : { error }),
);
