import type { Method } from '../../model/options/solve-options';
import { solveByFmsg } from '../methods/fmsg/method';
import { solveByRelaxation } from '../methods/lr/method';
import { HighsFailure } from '../math/highs';
import { solveByMilp } from '../methods/milp/method';
import type { StartPartner } from '../search/partner-link';
import type { RunEvent } from '../goal/events';
import { Run } from '../goal/run';
import type { SearchTask } from './task';

const SOLVERS: Record<Method, (run: Run, startPartner: StartPartner) => Promise<void>> = {
  fmsg: solveByFmsg,
  lr: solveByRelaxation,
  milp: solveByMilp,
};

/** Runs the method asked for to its end on this thread, telling `emit` all that it finds. */
export async function search(
  { request, deadline, directCauses }: SearchTask,
  emit: (event: RunEvent) => void,
  startPartner: StartPartner,
): Promise<void> {
  if (directCauses.length === 0) {
    const run = new Run(request, deadline, emit);
    try {
      await SOLVERS[request.options.method](run, startPartner);
    } catch (error) {
      if (!(error instanceof HighsFailure)) throw error;
      return emit({ kind: 'end', ending: 'solver-failure', notice: error.message });
    }
    if (run.lowerBound < Infinity)
      return emit({ kind: 'end', ending: run.isProven ? 'proof' : run.secondsLeft === 0 ? 'time-limit' : 'exhausted' });
  }
  const { tellWhyInfeasible } = await import('./infeasible');
  await tellWhyInfeasible(request, directCauses, deadline, emit, startPartner);
  emit({ kind: 'end', ending: 'proof' });
}
