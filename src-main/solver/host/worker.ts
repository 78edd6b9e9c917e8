import { parentPort, workerData } from 'node:worker_threads';
import { partnerInThread, servePartner } from '../search/partner-link';
import type { PartnerSetup } from '../search/partner';
import { search } from './search';
import type { SearchTask } from './task';

const role = workerData as { workerFile: string } | { partnerSetup: PartnerSetup };

if ('partnerSetup' in role) servePartner(role.partnerSetup);
else {
  parentPort?.on('message', (task: SearchTask) => {
    void search(task, (event) => parentPort?.postMessage(event), partnerInThread(role.workerFile));
  });
}
