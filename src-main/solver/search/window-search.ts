import { Bundle } from '../dual/bundle';
import { roughDual, tightenRoot } from '../dual/root';
import { Goal } from '../goal/goal';
import type { Span } from '../problem/rows';
import type { Column, Schedule } from '../problem/schedule';
import { problemWithin } from '../problem/window';
import { dive } from './dive';
import { Tree } from './tree';

/** A window needs no proof: its tree is cut short once it has had the time to find the plans near the root. */
const TREE_ROUNDS = 150;
/** Of the run's gap, since what several windows leave adds up. */
const GAP_SHARE = 0.1;

export interface WindowTask {
  window: Span;
  plan: Column[];
  /** The whole problem's multipliers. */
  prices: Float64Array;
}

/** Solves one window of a plan again as a small problem of its own. Gives the window's schedules if they are cheaper. */
export function searchWindow(whole: Goal, { window, plan, prices }: WindowTask): Schedule[] | undefined {
  const within = problemWithin(whole.problem, plan, window);
  const goal = new Goal(within.problem, GAP_SHARE * whole.gap, whole.deadline);
  const firstPrices = Float64Array.from(whole.problem.rows.touching(window), (row) => prices[row.index]);
  goal.tryCommitment(within.plan, firstPrices);
  const costBefore = goal.cost;
  const root = Bundle.startingAt(goal.problem, firstPrices);
  roughDual(goal, root);
  Array.from(tightenRoot(goal, root));
  dive(goal, root);
  const tree = new Tree(goal);
  tree.add(root);
  tree.explore(TREE_ROUNDS * goal.workARound);
  return goal.cost < costBefore ? goal.best?.columns : undefined;
}
