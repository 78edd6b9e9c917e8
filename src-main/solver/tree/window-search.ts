import { Bundle } from '../lagrangian/bundle';
import { roughDual, tightenRoot } from '../lagrangian/root';
import { problemWithin, type Window } from '../problem/window';
import { Goal } from '../run/goal';
import type { Schedule } from '../unit/schedule';
import { dive } from './dive';
import { Tree } from './tree';

const TREE_ROUNDS = 150;

export interface WindowTask {
  window: Window;
  plan: Schedule[];
  /** The whole problem's multipliers. */
  prices: Float64Array;
}

/** Solves one window of a plan again as a small problem of its own. Gives the window's schedules if they are cheaper. */
export function searchWindow(whole: Goal, { window, plan, prices }: WindowTask): Schedule[] | undefined {
  const { from, to } = window;
  const { periods, need } = whole.problem;
  const goal = new Goal(problemWithin(whole.problem, plan, window), whole.gap / 10, whole.deadline);
  goal.tryCommitment(plan.map(({ on, mw }) => ({ on: on.slice(from, to), mw: mw.slice(from, to) })));
  const costBefore = goal.cost;
  const parts = [
    prices.subarray(from, to),
    prices.subarray(periods + from, periods + to),
    prices.subarray(2 * periods, need.length),
  ];
  const root = Bundle.startingAt(goal.problem, new Float64Array(parts.flatMap((part) => [...part])));
  roughDual(goal, root);
  Array.from(tightenRoot(goal, root));
  dive(goal, root);
  const tree = new Tree(goal);
  tree.add(root);
  tree.explore(TREE_ROUNDS * goal.workARound);
  return goal.cost < costBefore ? goal.best?.columns : undefined;
}

export function spliced(plan: Schedule[], { from }: Window, within: Schedule[]): Schedule[] {
  return plan.map((schedule, i) => {
    const copy = { on: schedule.on.slice(), mw: schedule.mw.slice() };
    copy.on.set(within[i].on, from);
    copy.mw.set(within[i].mw, from);
    return copy;
  });
}
