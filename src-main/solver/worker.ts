import { parentPort, workerData } from 'node:worker_threads';
import { partnerInThread, servePartner } from './partner/link';
import type { PartnerSetup } from './partner/partner';
import type { SolveRequest } from './request';
import { search } from './run/search';

const role = workerData as { workerFile: string } | { partnerSetup: PartnerSetup };

if ('partnerSetup' in role) servePartner(role.partnerSetup);
else {
  parentPort?.on('message', ({ request, deadline }: { request: SolveRequest; deadline: number }) => {
    void search(request, deadline, (event) => parentPort?.postMessage(event), partnerInThread(role.workerFile));
  });
}
