import type { Bundle } from '../dual/bundle';
import { fixByReducedCost } from '../dual/fixing';
import type { Run } from '../goal/run';
import { loadHighs } from '../math/highs';
import { searchWhole } from '../milp/exact-search';
import { WholeModel } from '../milp/whole-model';

/** Fewer than `milp` takes, since the best plan's own outputs are added to them. */
const MOST_EVEN_TANGENTS = 12;
/** The share of the gap that the tangents may miss at the best plan. */
const MISS_AT_BEST_PLAN = 0.1;

/** With a good plan in hand, HiGHS's own searches for one only cost time. */
const PROOF_ONLY = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/**
 * The whole MILP, cut off at the best plan less the gap, without the decisions that the dual rules out. The members of a
 * group must be twins; the model counts them together.
 */
export async function searchWholeMilp(run: Run, dual: Bundle, groups?: number[][], mostNodes?: number): Promise<void> {
  const highs = await loadHighs();
  const allowed = fixByReducedCost(dual, run.cutoff);
  const model = new WholeModel(
    run.problem,
    { tolerance: run.gap, mostTangents: MOST_EVEN_TANGENTS },
    { groups, allowed },
  );
  if (run.best)
    model.addTangentsAt(run.best.columns, (MISS_AT_BEST_PLAN * run.gap * Math.abs(run.cost)) / run.workARound);
  for (let mayImprove = true; mayImprove && !run.isOver;) {
    const options = {
      mip_rel_gap: run.gap / 2,
      mip_abs_gap: run.gap / 2,
      ...(run.best && PROOF_ONLY),
      ...(mostNodes && { mip_max_nodes: mostNodes }),
    };
    mayImprove = searchWhole(run, highs, model, { options, cutoff: run.cutoff }).newTangents > 0 && !mostNodes;
  }
}
