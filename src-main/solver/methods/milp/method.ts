import type { Run } from '../../goal/run';
import { loadHighs } from '../../math/highs';
import { searchWhole } from '../../milp/exact-search';
import { WholeModel } from '../../milp/whole-model';

/** The gap is shared between HiGHS's search and what the first tangents may miss at worst. */
const SEARCH_SHARE = 0.8;
const TANGENT_SHARE = 0.5;
/** More would slow every node of HiGHS by more than the rounds that they save. */
const MOST_FIRST_TANGENTS = 20;

/** Plain HiGHS on the tight model, with tangents added until the true cost meets the bound. */
export async function solveByMilp(run: Run): Promise<void> {
  const highs = await loadHighs();
  const { problem, gap } = run;
  const model = new WholeModel(problem, { tolerance: TANGENT_SHARE * gap, mostTangents: MOST_FIRST_TANGENTS });
  const searchGap = model.isExact ? 0.999 * gap : SEARCH_SHARE * gap;
  for (let round = 1, mayImprove = true; mayImprove && !run.isOver; round++) {
    const { tangents } = model;
    mayImprove =
      searchWhole(run, highs, model, { options: { mip_rel_gap: searchGap, mip_abs_gap: searchGap } }).newTangents > 0;
    const lowerBound = Number.isFinite(run.lowerBound) ? run.lowerBound : undefined;
    run.emit({ kind: 'step', step: { round, tangents, lowerBound, cost: run.best?.cost } });
  }
}
