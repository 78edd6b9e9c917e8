import type { Highs } from 'highs';
import type { Run } from '../run/run';
import type { Schedule } from '../unit/schedule';
import { buildCommitmentModel } from './commitment-model';
import { solveMip, type MipRequest } from './highs';
import { readSolution } from './read-solution';
import { addTangentsAt } from './tangents';
import type { UnitBlock } from './unit-block';

export interface SearchRound {
  /** Proven for the blocks as given. */
  bound: number;
  /** How many tangents were added to the blocks, to make the model exact at the plan found. */
  newTangents: number;
}

/** The usual tolerances would blur a gap this small. */
const FINE_GAP = 1e-5;
const FINE_TOLERANCES = { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

/** Runs HiGHS once, and dispatches each of its solutions on the true curves. */
export function searchModel(run: Run, highs: Highs, blocks: UnitBlock[], request: MipRequest): SearchRound {
  const model = buildCommitmentModel(run.problem, blocks);
  let lastPoints: Schedule[][] = [];
  let lastObjective = Infinity;
  const { bound } = solveMip(highs, model.linear, {
    options: { time_limit: run.secondsLeft, ...(run.gap < FINE_GAP && FINE_TOLERANCES), ...request.options },
    cutoff: request.cutoff,
    onSolution: (values, objective) => {
      if (objective === lastObjective) return;
      lastObjective = objective;
      const { schedules, otherMw } = readSolution(run.problem, model, values);
      const { dispatched } = run.tryCommitment(schedules);
      if (!dispatched) run.tryAsGiven(schedules, otherMw);
      lastPoints = dispatched ? [dispatched.columns, schedules] : [schedules];
    },
    shouldStop: (boundSoFar) => request.shouldStop?.(boundSoFar) || run.isOver,
  });
  return { bound, newTangents: lastPoints.reduce((count, point) => count + addTangentsAt(blocks, point), 0) };
}

/** The same for blocks that leave out no plan below the cutoff, so that HiGHS's bound is the run's. */
export function searchWhole(run: Run, highs: Highs, blocks: UnitBlock[], request: MipRequest): SearchRound {
  const shouldStop = (bound: number) => {
    if (Number.isFinite(bound)) run.raiseBound(bound);
    return false;
  };
  const round = searchModel(run, highs, blocks, { ...request, shouldStop });
  run.raiseBound(round.bound);
  return round;
}
