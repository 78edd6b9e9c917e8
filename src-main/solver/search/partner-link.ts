import { parentPort, Worker } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { Partner, type PartnerSetup } from './partner';
import { THREAD_LIMITS } from './thread-limits';

/** A partner whose calls are to be awaited, after the caller has done its own share. */
export type PartnerLink = {
  [Name in keyof Partner]: (task: Parameters<Partner[Name]>[0]) => Promise<ReturnType<Partner[Name]>>;
};

export type StartPartner = (setup: PartnerSetup) => PartnerLink;

type PartnerThread = PartnerLink & { setUp: (setup: PartnerSetup) => void };

const NO_TIMEOUT = -1;

function callsOf(partner: () => Pick<Partner | PartnerLink, keyof Partner>): PartnerLink {
  return {
    explore: async (task) => partner().explore(task),
    solveStages: async (task) => partner().solveStages(task),
    startAfresh: async (task) => partner().startAfresh(task),
    searchWindow: async (task) => partner().searchWindow(task),
  };
}

export const partnerOnThisThread: StartPartner = (setup) => {
  const partner = new Partner(setup);
  return callsOf(() => partner);
};

/**
 * The thread runs `workerFile`, which must call `servePartner`. It serves one run after another, and ends with the thread
 * that started it.
 */
export function partnerInThread(workerFile: string): StartPartner {
  const connect = () => {
    const worker = new Worker(workerFile, { workerData: { isPartner: true }, resourceLimits: THREAD_LIMITS });
    return createBirpc<PartnerThread>(
      {},
      {
        post: (data) => worker.postMessage(data),
        on: (listener) => void worker.on('message', listener),
        timeout: NO_TIMEOUT,
      },
    );
  };
  let remote: ReturnType<typeof connect> | undefined;
  return (setup) => {
    const thread = (remote ??= connect());
    void thread.setUp(setup);
    return callsOf(() => thread);
  };
}

export function servePartner(): void {
  let partner: Partner;
  const calls: PartnerThread = { ...callsOf(() => partner), setUp: (setup) => void (partner = new Partner(setup)) };
  createBirpc(calls, {
    post: (data) => parentPort?.postMessage(data),
    on: (listener) => void parentPort?.on('message', listener),
  });
}
