import type { Method } from '../../model/options/solve-options';
import { explainInfeasibility, findDirectCauses, UNLOCATED_CAUSE } from '../diagnosis';
import { solveByFmsg } from '../methods/fmsg/method';
import { solveByRelaxation } from '../methods/lr/method';
import { HighsFailure } from '../math/highs';
import { solveByMilp } from '../methods/milp/method';
import type { StartPartner } from '../search/partner-link';
import type { SolveRequest } from '../goal/request';
import type { RunEvent } from '../goal/events';
import { Run } from '../goal/run';
import { findWholeShortfall } from './whole-shortfall';

/** Of the time left after a proof that there is no plan. The rest is kept for the whole shortfall. */
const SHARE_FOR_CAUSES = 0.7;

const SOLVERS: Record<Method, (run: Run, startPartner: StartPartner) => Promise<void>> = {
  fmsg: solveByFmsg,
  lr: solveByRelaxation,
  milp: solveByMilp,
};

/** Runs the method asked for to its end on this thread, telling `emit` all that it finds. */
export async function search(
  request: SolveRequest,
  deadline: number,
  emit: (event: RunEvent) => void,
  startPartner: StartPartner,
): Promise<void> {
  const pinned = { ...request.case, firstPin: request.firstPin };
  const causes = findDirectCauses(pinned);
  if (causes.length > 0) {
    emit({ kind: 'infeasible', causes });
    await findWholeShortfall(request.case, deadline, emit, startPartner);
    return emit({ kind: 'end', ending: 'proof' });
  }
  const run = new Run(request, deadline, emit);
  try {
    await SOLVERS[request.options.method](run, startPartner);
  } catch (error) {
    if (!(error instanceof HighsFailure)) throw error;
    return emit({ kind: 'end', ending: 'solver-failure', notice: error.message });
  }
  if (run.lowerBound === Infinity) {
    // The proof is told at once, so that Stop or the time limit can cost only its explanation.
    emit({ kind: 'infeasible', causes: [UNLOCATED_CAUSE] });
    emit({ kind: 'infeasible', causes: await explainInfeasibility(pinned, SHARE_FOR_CAUSES * run.secondsLeft) });
    await findWholeShortfall(request.case, deadline, emit, startPartner);
  }
  emit({ kind: 'end', ending: run.isProven ? 'proof' : run.secondsLeft === 0 ? 'time-limit' : 'exhausted' });
}
