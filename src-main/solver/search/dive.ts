import { Bounder, type Effort } from '../dual/bounder';
import type { Bundle } from '../dual/bundle';
import { tryMending } from '../heuristics/mend';
import type { Goal } from '../goal/goal';
import { decide, findCandidates, likeliestSchedules, type Candidate } from './candidates';

/** Of the candidates. Deciding more at once is faster, and more often a dead end. */
const SHARE_A_STEP = 0.25;
/** A unit that the mix has on for more than this share is put on. */
const ON_ABOVE = 0.1;
/** Only the mix matters here, not the bound. */
const EFFORT: Effort = { rounds: 6, share: 0.05 };

/**
 * Looks for a plan by putting on, a few at a time, the units that the mix has most nearly on, and pricing again. A unit
 * too many seldom makes a plan impossible; one too few often does.
 */
export function dive(goal: Goal, root: Bundle, onAbove = ON_ABOVE): void {
  const bounder = new Bounder(goal, () => Math.min(goal.cost, goal.ceiling));
  const child = (parent: Bundle, candidates: Candidate[], isReversed: boolean) => {
    const next = parent.fork();
    for (const candidate of candidates)
      decide(next, candidate.resource, candidate, candidate.share > onAbove !== isReversed);
    bounder.settle(next, EFFORT);
    return next;
  };
  for (let node = root; !bounder.isClosed(node) && !goal.isOver; bounder.tighten(node, EFFORT)) {
    const candidates = findCandidates(node).sort((a, b) => b.share - a.share);
    if (candidates.length === 0) return void tryMending(goal, likeliestSchedules(node), root.centre);
    const several = candidates.slice(0, Math.ceil(candidates.length * SHARE_A_STEP));
    let next = child(node, several, false);
    if (bounder.isClosed(next) && several.length > 1) next = child(node, [candidates[0]], false);
    node = bounder.isClosed(next) ? child(node, [candidates[0]], true) : next;
  }
}
