import type { Bundle } from '../lagrangian/bundle';
import { tightenRoot } from '../lagrangian/root';
import type { PartnerLink, StartPartner } from '../partner/link';
import { SharedTree } from '../partner/shared-tree';
import { passOverWindows } from '../partner/window-pass';
import { countsExactly, groupTwins } from '../problem/twins';
import type { Run } from '../run/run';
import { dive } from '../tree/dive';
import { searchWholeMilp } from './whole-milp';

export type SearchName = 'dual' | 'cuts' | 'dive' | 'windows' | 'tree' | 'MILP';

/** Work between two meetings of the cores; about a twentieth of a second. */
const TURN_WORK = 40_000;
/** A tree that closes within this many turns is over before a second thread could start. */
const TURNS_ALONE = 3;
/** Above this many unit-periods, a better plan comes sooner from windows than from the tree, and HiGHS is no rival. */
const LARGE_ABOVE = 1000;
const FIRST_WINDOWS_TURN = 8;
/** A tree that has kept this share of its gap through the second half of its time lets HiGHS have a go. */
const STALLED_SHARE = 0.7;
const FIRST_REVIEW_TURN = 40;
const MILP_NODES_A_TURN = 50;
const TURNS_WITHOUT_A_PLAN = 20;
/** Open nodes times unit-periods that fit in memory with ease. */
const MOST_OPEN_SIZE = 4e6;

/**
 * The costlier layers of Step 3, the cheapest first. They improve the run's plan and bound whatever the level, so each
 * level takes them up where the last left them. A name is yielded after each piece of work.
 */
export async function* deeperSearches(run: Run, root: Bundle, startPartner: StartPartner): AsyncGenerator<SearchName> {
  const { units } = run.problem;
  const plainPrices = root.centre;
  if (!run.best) {
    dive(run, root);
    yield 'dive';
  }
  yield* tightenRoot(run, root);
  dive(run, root);
  yield 'dive';

  // Branching cannot tell many twins apart, and HiGHS is quick once it may count them.
  const counted = groupTwins(units).flatMap((twins) =>
    countsExactly(units[twins[0]]) ? [twins] : twins.map((i) => [i]),
  );
  if (counted.length <= units.length / 2) {
    await searchWholeMilp(run, root, counted);
    yield 'MILP';
  }
  yield* branchAndImprove(
    run,
    root,
    plainPrices,
    startPartner({ problem: run.problem, gap: run.gap, deadline: run.deadline }),
  );
  await searchWholeMilp(run, root);
  yield 'MILP';
}

/** Explores the tree, and between whiles, ever more rarely, solves the plan's windows again. */
async function* branchAndImprove(
  run: Run,
  root: Bundle,
  prices: Float64Array,
  partner: PartnerLink,
): AsyncGenerator<SearchName> {
  const tree = new SharedTree(run, root);
  const work = Math.max(TURN_WORK, 30 * run.workARound);
  let nextPassTurn = run.workARound > LARGE_ABOVE ? 0 : FIRST_WINDOWS_TURN;
  let pass = 0;
  let nextReviewTurn = FIRST_REVIEW_TURN;
  let gapAtHalfway = Infinity;
  for (let turn = 0; tree.openNodes > 0 || turn === 0; turn++) {
    if (tree.openNodes * run.workARound > MOST_OPEN_SIZE || (!run.best && turn >= TURNS_WITHOUT_A_PLAN)) return;
    if (turn >= nextPassTurn && run.best) {
      const before = { cost: run.cost, gap: run.cost - run.lowerBound };
      const windows = passOverWindows(run, partner, prices, pass++);
      while (!(await windows.next()).done) yield 'windows';
      nextPassTurn = before.cost - run.cost > 0.1 * before.gap ? turn + 1 : 4 * turn + 10;
    }
    await tree.explore(work, turn < TURNS_ALONE ? undefined : partner);
    yield 'tree';
    if (turn === nextReviewTurn / 2) gapAtHalfway = run.cost - run.lowerBound;
    if (turn < nextReviewTurn) continue;
    nextReviewTurn *= 4;
    if (run.workARound > LARGE_ABOVE || run.cost - run.lowerBound < STALLED_SHARE * gapAtHalfway) continue;
    await searchWholeMilp(run, root, undefined, MILP_NODES_A_TURN * turn);
    yield 'MILP';
  }
}
