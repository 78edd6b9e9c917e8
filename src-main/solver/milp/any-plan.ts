import type { Run } from '../goal/run';
import { loadHighs } from '../math/highs';
import { searchModel } from './exact-search';
import { WholeModel } from './whole-model';

/** Cost hardly matters here, but a cap on a curved heat needs a few. */
const FIRST_TANGENTS = { tolerance: 0, mostTangents: 5 };

/** Asks HiGHS for a first valid plan, or the proof that there is none. Its bound is otherwise not used. */
export async function findAnyPlan(run: Run): Promise<void> {
  const highs = await loadHighs();
  const model = new WholeModel(run.problem, FIRST_TANGENTS);
  for (let mayImprove = true; mayImprove && !run.best && !run.isOver;) {
    const round = searchModel(run, highs, model, { options: {}, shouldStop: () => run.best !== undefined });
    if (round.bound === Infinity) run.raiseBound(Infinity);
    mayImprove = round.newTangents > 0;
  }
}
