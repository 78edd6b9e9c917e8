import type { Bundle } from '../lagrangian/bundle';
import { fixByReducedCost } from '../lagrangian/fixing';
import { searchWhole } from '../milp/exact-search';
import { loadHighs } from '../milp/highs';
import { addTangentsAt, evenTangents } from '../milp/tangents';
import type { UnitBlock } from '../milp/unit-block';
import { valueAt } from '../problem/curve';
import type { Run } from '../run/run';

const MOST_EVEN_TANGENTS = 12;

/** With a good plan in hand, HiGHS's own searches for one only cost time. */
const PROOF_ONLY = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/**
 * The whole MILP, cut off at the best plan less the gap, without the decisions that the dual rules out. The units of a
 * group must be twins; the model counts them together.
 */
export async function searchWholeMilp(
  run: Run,
  dual: Bundle,
  groups = run.problem.units.map((_, i) => [i]),
  mostNodes?: number,
): Promise<void> {
  const highs = await loadHighs();
  const { units } = run.problem;
  const allowed = fixByReducedCost(dual, run.cutoff);
  const blocks = groups.map((members): UnitBlock => {
    const unit = units[members[0]];
    const even = evenTangents(unit, run.gap * Math.abs(valueAt(unit.cost, unit.maxMw)), MOST_EVEN_TANGENTS);
    return { unit, members, allowed: allowed[members[0]], tangentsMw: Array.from(unit.allowed, () => [...even]) };
  });
  if (run.best) addTangentsAt(blocks, run.best.columns, (0.1 * run.gap * Math.abs(run.cost)) / run.workARound);
  for (let mayImprove = true; mayImprove && !run.isOver;) {
    const options = {
      mip_rel_gap: run.gap / 2,
      mip_abs_gap: run.gap / 2,
      ...(run.best && PROOF_ONLY),
      ...(mostNodes && { mip_max_nodes: mostNodes }),
    };
    mayImprove = searchWhole(run, highs, blocks, { options, cutoff: run.cutoff }).newTangents > 0 && !mostNodes;
  }
}
