import type { Result } from '../model/result';
import { partnerOnThisThread } from './partner/link';
import type { SolveRequest } from './request';
import { Ledger } from './run/ledger';
import { search } from './run/search';

/** Solves on the calling thread, which it blocks. It finds the same plan as `startSolve`. */
export async function solve(request: SolveRequest): Promise<Result> {
  const startedAt = Date.now();
  const ledger = new Ledger(request, startedAt);
  await search(
    request,
    startedAt + request.options.timeLimitSeconds * 1000,
    (event) => ledger.record(event),
    partnerOnThisThread,
  );
  return ledger.result();
}
