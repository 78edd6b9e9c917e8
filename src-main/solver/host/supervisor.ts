import type { Ending, Result } from '../../model/result';
import type { RunningSolve, SolveListeners, SolveRequest } from '../goal/request';
import type { RunEvent } from '../goal/events';
import { Ledger } from './ledger';
import { taskOf } from './task';
import { takeThread } from './thread';

const TICK_MS = 100;
/** How long past its limit a search may take to end by itself. */
const GRACE_MS = 200;

/**
 * Solves in a worker thread. The result is built here, from what the thread has reported, so Stop, the time limit and a
 * failure all simply end the thread, whatever it is busy with, and keep the best plan and bound.
 */
export function startSolve(request: SolveRequest, listeners: SolveListeners = {}): RunningSolve {
  const startedAt = Date.now();
  const ledger = new Ledger(request, startedAt);
  const worker = takeThread();
  const task = taskOf(request, startedAt);
  worker.postMessage(task);
  let finish!: (ending: Ending, notice?: string) => void;

  const result = new Promise<Result>((resolve) => {
    let hasEnded = false;
    let hasNewPlan = false;
    const ticks = setInterval(() => {
      if (Date.now() > task.deadline + GRACE_MS) return finish('time-limit');
      if (hasNewPlan) listeners.onBestSoFar?.(ledger.result({ isFinal: false }));
      hasNewPlan = false;
      listeners.onProgress?.(ledger.progress());
    }, TICK_MS);

    finish = (ending, notice) => {
      if (hasEnded) return;
      hasEnded = true;
      clearInterval(ticks);
      void worker.terminate();
      ledger.record({ kind: 'end', ending, notice });
      listeners.onProgress?.(ledger.progress());
      resolve(ledger.result());
    };

    worker.on('message', (event: RunEvent) => {
      if (event.kind === 'end') return finish(event.ending, event.notice);
      hasNewPlan ||= event.kind === 'plan';
      ledger.record(event);
    });
    worker.on('error', (error: Error) => finish('solver-failure', `The solver failed: ${error.message}`));
    worker.on('exit', () => finish('solver-failure', 'The solver ended unexpectedly.'));
  });
  return { result, stop: () => finish('stopped') };
}
