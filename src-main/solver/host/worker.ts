import { parentPort, workerData } from 'node:worker_threads';
import { partnerInThread, servePartner } from '../search/partner-link';
import { search } from './search';
import type { SearchTask } from './task';

const role = workerData as { workerFile: string } | { isPartner: true };

if ('isPartner' in role) servePartner();
else {
  const startPartner = partnerInThread(role.workerFile);
  parentPort?.on('message', (task: SearchTask) => {
    void search(task, (event) => parentPort?.postMessage(event), startPartner);
  });
}
