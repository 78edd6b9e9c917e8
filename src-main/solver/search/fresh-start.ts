import { Bundle, type BundleState } from '../dual/bundle';
import { Goal, type Incumbent } from '../goal/goal';
import { evenlySpread } from '../math/vectors';
import { dive } from './dive';
import { improveWindow, windowsOf } from './window-pass';

/** From putting on nearly every unit that the mix has in part, to leaving most of them off. */
const LEAST_ON_ABOVE = 0.15;
const MOST_ON_ABOVE = 0.65;
/** A short, a long and a middling window. */
const WINDOW_HOURS = [12, 22, 16];

export interface FreshStartTask {
  root: BundleState;
  attempt: number;
}

/**
 * Dives to a plan with no regard to the best so far, and improves it window by window. A better plan may differ from the
 * best in more than any window or plunge can change. Each attempt ends at another.
 */
export function startAfresh(
  { problem, gap, deadline }: Goal,
  { root, attempt }: FreshStartTask,
): Incumbent | undefined {
  const goal = new Goal(problem, gap, deadline);
  dive(goal, new Bundle(problem, root), LEAST_ON_ABOVE + (MOST_ON_ABOVE - LEAST_ON_ABOVE) * evenlySpread(attempt));
  const prices = root.centre.subarray(0, problem.rows.count);
  for (const window of WINDOW_HOURS.flatMap((hours) => windowsOf(problem, hours)))
    if (!goal.isOver) improveWindow(goal, window, prices);
  return goal.best;
}
