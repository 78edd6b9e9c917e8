import { Bounder, type Effort } from '../lagrangian/bounder';
import type { Bundle } from '../lagrangian/bundle';
import { tryMending } from '../lagrangian/mend';
import type { Goal } from '../run/goal';
import { decide, findDoubts, likeliestSchedules, type Doubt } from './doubts';

const SHARE_A_STEP = 0.25;
const EFFORT: Effort = { rounds: 6, share: 0.05 };

/**
 * Looks for a plan by putting on, a few at a time, the units that the mix has most nearly on, and pricing again. A unit
 * too many seldom makes a plan impossible; one too few often does.
 */
export function dive(goal: Goal, root: Bundle): void {
  const bounder = new Bounder(goal, () => Math.min(goal.cost, goal.ceiling));
  const child = (parent: Bundle, doubts: Doubt[], isReversed: boolean) => {
    const next = parent.fork();
    for (const doubt of doubts) decide(next, doubt.unit, doubt, doubt.share > 0.1 !== isReversed);
    bounder.settle(next, EFFORT);
    return next;
  };
  for (let node = root; !bounder.isClosed(node) && !goal.isOver; bounder.tighten(node, EFFORT)) {
    const doubts = findDoubts(node).sort((a, b) => b.share - a.share);
    if (doubts.length === 0) return void tryMending(goal, likeliestSchedules(node), root.centre);
    const several = doubts.slice(0, Math.ceil(doubts.length * SHARE_A_STEP));
    let next = child(node, several, false);
    if (bounder.isClosed(next) && several.length > 1) next = child(node, [doubts[0]], false);
    node = bounder.isClosed(next) ? child(node, [doubts[0]], true) : next;
  }
}
