import type { Case } from '../../src-main/model/case';
import type { Result } from '../../src-main/model/result';
import type { SolveOptions } from '../../src-main/model/options/solve-options';
import { partnerOnThisThread } from '../../src-main/solver/search/partner-link';
import { Ledger } from '../../src-main/solver/host/ledger';
import { search } from '../../src-main/solver/host/search';
import { taskOf } from '../../src-main/solver/host/task';

class ProvenInfeasible extends Error {}

/** `solve`, but it ends at a proof of infeasibility: the wording of the cause takes far longer than the proof. */
export async function solveToVerdict(input: Case, options: SolveOptions): Promise<Result> {
  const request = { case: input, options };
  const ledger = new Ledger(request, Date.now());
  const record: Ledger['record'] = (event) => {
    ledger.record(event);
    if (event.kind === 'infeasible') throw new ProvenInfeasible();
  };
  try {
    await search(taskOf(request, Date.now()), record, partnerOnThisThread);
  } catch (error) {
    if (!(error instanceof ProvenInfeasible)) throw error;
  }
  return ledger.result();
}
