import type { Worker } from 'node:worker_threads';
import type { Ending, Result } from '../../model/result';
import type { RunningSolve, SolveListeners, SolveRequest } from '../goal/request';
import type { RunEvent } from '../goal/events';
import { Ledger } from './ledger';
import { taskOf, withDirectCauses, type SearchTask } from './task';
import { handBackThread, isThreadKeptWarm, takeThread } from './thread';

const TICK_MS = 100;
/** How long past its limit a search may take to end by itself. */
const GRACE_MS = 200;
/** After a longer run, a fresh thread's start is not noticed, and ending the old one gives its memory back. */
const LONGEST_WARM_RUN_MS = 3000;
/** In unit-periods. Explaining every plan of a larger case would take a core from the search. */
const MOST_EXPLAINED_AHEAD = 600;
/** The first plan comes while the second core is still idle, and it is often the last. */
const MOST_FIRST_EXPLAINED_AHEAD = 10_000;

/**
 * Solves in a worker thread. The result is built here, from what the thread has reported, so Stop, the time limit and a
 * failure all simply end the thread, whatever it is busy with, and keep the best plan and bound.
 */
export function startSolve(request: SolveRequest, listeners: SolveListeners = {}): RunningSolve {
  const startedAt = Date.now();
  const ledger = new Ledger(request, startedAt);
  const task = taskOf(request, startedAt);
  const worker = isThreadKeptWarm() ? threadOn(withDirectCauses(task)) : hopefulThreadOn(task);
  let finish!: (ending: Ending, notice?: string, isIdle?: boolean) => void;
  const size = request.case.plant.units.length * request.case.scenario.demandMw.length;

  const result = new Promise<Result>((resolve) => {
    let hasEnded = false;
    let hasNewPlan = false;
    let planCount = 0;
    const ticks = setInterval(() => {
      if (Date.now() > task.deadline + GRACE_MS) return finish('time-limit');
      if (hasNewPlan) listeners.onBestSoFar?.(ledger.result({ isFinal: false }));
      hasNewPlan = false;
      listeners.onProgress?.(ledger.progress());
    }, TICK_MS);

    finish = (ending, notice, isIdle = false) => {
      if (hasEnded) return;
      hasEnded = true;
      clearInterval(ticks);
      handBackThread(worker, isIdle && Date.now() - startedAt < LONGEST_WARM_RUN_MS);
      ledger.record({ kind: 'end', ending, notice });
      listeners.onProgress?.(ledger.progress());
      resolve(ledger.result());
    };

    worker.on('message', (event: RunEvent) => {
      if (event.kind === 'end') return finish(event.ending, event.notice, event.ending === 'proof');
      ledger.record(event);
      // The search has begun, so the warnings can be found while it works.
      if (event.kind === 'settings') ledger.explainAhead();
      if (event.kind !== 'plan') return;
      hasNewPlan = true;
      if (size <= (++planCount === 1 ? MOST_FIRST_EXPLAINED_AHEAD : MOST_EXPLAINED_AHEAD)) ledger.explainAhead();
    });
    worker.on('error', (error: Error) => finish('solver-failure', `The solver failed: ${error.message}`));
    worker.on('exit', () => finish('solver-failure', 'The solver ended unexpectedly.'));
  });
  return { result, stop: () => finish('stopped') };
}

function threadOn(task: SearchTask): Worker {
  const worker = takeThread();
  worker.postMessage(task);
  return worker;
}

/**
 * The direct tests seldom find a cause, so the search does not wait for them. Where they do, it begins again on another
 * thread, which is why a warm one is not risked in this way.
 */
function hopefulThreadOn(task: SearchTask): Worker {
  const hopeful = threadOn(task);
  const abandon = () =>
    handBackThread(
      hopeful.on('error', () => {}),
      false,
    );
  let tested: SearchTask;
  try {
    tested = withDirectCauses(task);
  } catch (error) {
    abandon();
    throw error;
  }
  if (tested.directCauses.length === 0) return hopeful;
  abandon();
  return threadOn(tested);
}
