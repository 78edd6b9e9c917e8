import { parentPort, workerData } from 'node:worker_threads';
import { partnerInThread, servePartner } from '../search/partner-link';
import type { PartnerSetup } from '../search/partner';
import type { SolveRequest } from '../goal/request';
import { search } from './search';

const role = workerData as { workerFile: string } | { partnerSetup: PartnerSetup };

if ('partnerSetup' in role) servePartner(role.partnerSetup);
else {
  parentPort?.on('message', ({ request, deadline }: { request: SolveRequest; deadline: number }) => {
    void search(request, deadline, (event) => parentPort?.postMessage(event), partnerInThread(role.workerFile));
  });
}
