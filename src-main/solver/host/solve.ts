import type { Result } from '../../model/result';
import { partnerOnThisThread } from '../search/partner-link';
import type { SolveRequest } from '../goal/request';
import { Ledger } from './ledger';
import { search } from './search';
import { taskOf, withDirectCauses } from './task';

/** Solves on the calling thread, which it blocks. It finds the same plan as `startSolve`. */
export async function solve(request: SolveRequest): Promise<Result> {
  const startedAt = Date.now();
  const ledger = new Ledger(request, startedAt);
  await search(withDirectCauses(taskOf(request, startedAt)), (event) => ledger.record(event), partnerOnThisThread);
  return ledger.result();
}
