import { parentPort, Worker } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { Partner, type PartnerSetup } from './partner';

/** A partner whose calls are to be awaited, after the caller has done its own share. */
export type PartnerLink = {
  [Name in keyof Partner]: (task: Parameters<Partner[Name]>[0]) => Promise<ReturnType<Partner[Name]>>;
};

export type StartPartner = (setup: PartnerSetup) => PartnerLink;

const NO_TIMEOUT = -1;

function callsOf(partner: Partner): PartnerLink {
  return {
    explore: async (task) => partner.explore(task),
    solveStages: async (task) => partner.solveStages(task),
    searchWindow: async (task) => partner.searchWindow(task),
  };
}

export const partnerOnThisThread: StartPartner = (setup) => callsOf(new Partner(setup));

/** The thread runs `workerFile`, which must call `servePartner`. It ends with the thread that started it. */
export function partnerInThread(workerFile: string): StartPartner {
  return (partnerSetup) => {
    const worker = new Worker(workerFile, { workerData: { partnerSetup } });
    const remote = createBirpc<PartnerLink>(
      {},
      {
        post: (data) => worker.postMessage(data),
        on: (listener) => void worker.on('message', listener),
        timeout: NO_TIMEOUT,
      },
    );
    return {
      explore: (task) => remote.explore(task),
      solveStages: (task) => remote.solveStages(task),
      searchWindow: (task) => remote.searchWindow(task),
    };
  };
}

export function servePartner(setup: PartnerSetup): void {
  createBirpc(callsOf(new Partner(setup)), {
    post: (data) => parentPort?.postMessage(data),
    on: (listener) => void parentPort?.on('message', listener),
  });
}
