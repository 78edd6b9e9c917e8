import type { Cause } from '../../model/result';
import { explainInfeasibility, UNLOCATED_CAUSE } from '../diagnosis';
import type { RunEvent } from '../goal/events';
import type { SolveRequest } from '../goal/request';
import type { StartPartner } from '../search/partner-link';
import { findWholeShortfall } from './whole-shortfall';

/** Of the time left after a proof that there is no plan. The rest is kept for the whole shortfall. */
const SHARE_FOR_CAUSES = 0.7;

/** Tells why a case that is proven to have no plan has none, and what the nearest plan misses. */
export async function tellWhyInfeasible(
  request: SolveRequest,
  directCauses: Cause[],
  deadline: number,
  emit: (event: RunEvent) => void,
  startPartner: StartPartner,
): Promise<void> {
  if (directCauses.length > 0) emit({ kind: 'infeasible', causes: directCauses });
  else {
    // The proof is told at once, so that Stop or the time limit can cost only its explanation.
    emit({ kind: 'infeasible', causes: [UNLOCATED_CAUSE] });
    const seconds = (SHARE_FOR_CAUSES * Math.max(0, deadline - Date.now())) / 1000;
    const pinned = { ...request.case, firstPin: request.firstPin };
    emit({ kind: 'infeasible', causes: await explainInfeasibility(pinned, seconds) });
  }
  await findWholeShortfall(request.case, deadline, emit, startPartner);
}
