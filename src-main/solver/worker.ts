import { parentPort, workerData } from 'node:worker_threads';
import { partnerInThread, servePartner } from './partner/link';
import type { PartnerSetup } from './partner/partner';
import type { SolveRequest } from './request';
import { search } from './run/search';

const role = workerData as
  { request: SolveRequest; deadline: number; workerFile: string } | { partnerSetup: PartnerSetup };

if ('partnerSetup' in role) servePartner(role.partnerSetup);
else
  void search(role.request, role.deadline, (event) => parentPort?.postMessage(event), partnerInThread(role.workerFile));
