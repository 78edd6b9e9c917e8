import type { Highs } from 'highs';
import type { Run } from '../goal/run';
import { solveMip, type MipRequest } from '../math/highs';
import type { Schedule } from '../problem/schedule';
import type { WholeModel } from './whole-model';

export interface SearchRound {
  /** Proven for the model as given. */
  bound: number;
  /** How many tangents were added, to make the model exact at the plan found. */
  newTangents: number;
}

/** The usual tolerances would blur a gap this small. At 1e-9, HiGHS can cut off the optimum. */
const FINE_GAP = 1e-5;
const FINE_TOLERANCES = { mip_feasibility_tolerance: 1e-8, primal_feasibility_tolerance: 1e-8 };

/** Runs HiGHS once, and dispatches each of its solutions on the true curves. */
export function searchModel(run: Run, highs: Highs, model: WholeModel, request: MipRequest): SearchRound {
  const { linear, read } = model.build();
  let lastPoints: Schedule[][] = [];
  let lastObjective = Infinity;
  const { bound } = solveMip(highs, linear, {
    options: { time_limit: run.secondsLeft, ...(run.gap < FINE_GAP && FINE_TOLERANCES), ...request.options },
    cutoff: request.cutoff,
    onSolution: (values, objective) => {
      if (objective === lastObjective) return;
      lastObjective = objective;
      const schedules = read(values);
      const { dispatched } = run.tryCommitment(schedules);
      if (!dispatched) run.tryAsGiven(schedules);
      lastPoints = dispatched ? [dispatched.columns, schedules] : [schedules];
    },
    shouldStop: (boundSoFar) => request.shouldStop?.(boundSoFar) || run.isOver,
  });
  return { bound, newTangents: lastPoints.reduce((count, point) => count + model.addTangentsAt(point), 0) };
}

/** The same for a model that leaves out no plan below the cutoff, so that HiGHS's bound is the run's. */
export function searchWhole(run: Run, highs: Highs, model: WholeModel, request: MipRequest): SearchRound {
  const shouldStop = (bound: number) => {
    if (Number.isFinite(bound)) run.raiseBound(bound);
    return false;
  };
  const round = searchModel(run, highs, model, { ...request, shouldStop });
  run.raiseBound(round.bound);
  return round;
}
