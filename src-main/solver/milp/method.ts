import { valueAt } from '../problem/curve';
import type { Run } from '../run/run';
import { searchWhole } from './exact-search';
import { loadHighs } from './highs';
import { evenTangents, isCurved, plainBlocks } from './tangents';

/** The gap is shared between HiGHS's search and what the first tangents may miss at worst. */
const SEARCH_SHARE = 0.8;
const TANGENT_SHARE = 0.5;
const MOST_FIRST_TANGENTS = 20;

/** Plain HiGHS on the tight model, with tangents added until the true cost meets the bound. */
export async function solveByMilp(run: Run): Promise<void> {
  const highs = await loadHighs();
  const { problem, gap } = run;
  const blocks = plainBlocks(problem, (unit) =>
    evenTangents(unit, TANGENT_SHARE * gap * Math.abs(valueAt(unit.cost, unit.maxMw)), MOST_FIRST_TANGENTS),
  );
  const searchGap = problem.units.some(isCurved) ? SEARCH_SHARE * gap : 0.999 * gap;
  for (let round = 1, mayImprove = true; mayImprove && !run.isOver; round++) {
    const tangents = blocks.flatMap((block) => block.tangentsMw).reduce((count, points) => count + points.length, 0);
    mayImprove =
      searchWhole(run, highs, blocks, { options: { mip_rel_gap: searchGap, mip_abs_gap: searchGap } }).newTangents > 0;
    const lowerBound = Number.isFinite(run.lowerBound) ? run.lowerBound : undefined;
    run.emit({ kind: 'step', step: { round, tangents, lowerBound, cost: run.best?.cost } });
  }
}
