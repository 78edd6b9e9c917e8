import type { Run } from '../run/run';
import { searchModel } from './exact-search';
import { loadHighs } from './highs';
import { evenTangents, plainBlocks } from './tangents';

/** Asks HiGHS for a first valid plan, or the proof that there is none. Its bound is otherwise not used. */
export async function findAnyPlan(run: Run): Promise<void> {
  const highs = await loadHighs();
  const blocks = plainBlocks(run.problem, (unit) => evenTangents(unit, 0, 5));
  for (let mayImprove = true; mayImprove && !run.best && !run.isOver;) {
    const round = searchModel(run, highs, blocks, { options: {}, shouldStop: () => run.best !== undefined });
    if (round.bound === Infinity) run.raiseBound(Infinity);
    mayImprove = round.newTangents > 0;
  }
}
