import { parentPort, workerData } from 'node:worker_threads';
import type { SolveRequest } from './request';
import { search } from './run/search';

const { request, deadline } = workerData as { request: SolveRequest; deadline: number };

void search(request, deadline, (event) => parentPort?.postMessage(event));
