import type { Bounder, Effort } from '../dual/bounder';
import type { Bundle } from '../dual/bundle';
import { areEqual } from '../math/vectors';
import type { Problem } from '../problem/problem';
import { decide, type Candidate } from './candidates';

/** Strong branching solves both children, so only this many new candidates a node get it. */
const MOST_TRIALS = 1;
/** Candidates of one resource within this time share a pseudocost, so that short periods need no more trials. */
const PSEUDOCOST_HOURS = 1;
/** A node starts from its parent's prices, and another branch gains more than a finer bound. */
export const NODE_EFFORT: Effort = { rounds: 8, share: 0.1 };

/** What deciding has raised the bound by on each side, for each period moved, summed over `trials`. */
interface Pseudocost {
  lower: number;
  upper: number;
  trials: number;
}

export type Pseudocosts = Map<string, Pseudocost>;

/** Chooses what to decide next: by strong branching where a candidate is new, else by its pseudocost. */
export class Brancher {
  /** For each resource, all that are just like it, itself included. */
  private readonly twinsOf: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly bounder: Bounder,
    private readonly pseudocosts: Pseudocosts,
  ) {
    for (const twins of problem.twins) for (const i of twins) this.twinsOf[i] = twins;
  }

  /** Two settled nodes that between them hold a best plan of `node`. */
  split(node: Bundle, candidates: Candidate[]): Bundle[] {
    const room = this.bounder.roomOf(node);
    // A side that gains nothing must not zero the score, nor one that closes outweigh all else.
    const clamp = (gain: number) => Math.max(0.01 * room, Math.min(gain, 1.5 * room));
    let best: { candidate: Candidate; score: number; children?: Bundle[] } = {
      candidate: candidates[0],
      score: -Infinity,
    };
    let trials = 0;
    for (const candidate of candidates) {
      const past = this.pseudocosts.get(this.keyOf(candidate));
      if (past) {
        const score =
          clamp((past.lower / past.trials) * candidate.moves[0]) *
          clamp((past.upper / past.trials) * candidate.moves[1]);
        if (score > best.score) best = { candidate, score };
      } else if (trials++ < MOST_TRIALS) {
        const children = this.childrenOf(node, candidate);
        if (children.some((child) => this.bounder.isClosed(child))) return children;
        const score = clamp(children[0].value - node.value) * clamp(children[1].value - node.value);
        if (score > best.score) best = { candidate, score, children };
      }
    }
    return best.children ?? this.childrenOf(node, best.candidate);
  }

  private keyOf({ resource, period, upper, isSwitch }: Candidate): string {
    const time = Math.floor(period / Math.max(1, PSEUDOCOST_HOURS / this.problem.periodHours));
    return `${resource} ${time} ${isSwitch ? upper : 'bend'}`;
  }

  private childrenOf(node: Bundle, candidate: Candidate): Bundle[] {
    const { resource, share } = candidate;
    const room = this.bounder.roomOf(node);
    // Twins that the node treats alike can swap places: either all take the likelier side, or this one does not.
    const twins = this.twinsOf[resource].filter((twin) => areEqual(node.allowed[twin], node.allowed[resource]));
    const children = [false, true].map((isUpper) => {
      const child = node.fork();
      for (const i of isUpper === share >= 0.5 ? twins : [resource]) decide(child, i, candidate, isUpper);
      this.bounder.settle(child, NODE_EFFORT);
      return child;
    });
    const [lower, upper] = children.map((child) => Math.min(child.value - node.value, 2 * room));
    const past = this.pseudocosts.get(this.keyOf(candidate)) ?? { lower: 0, upper: 0, trials: 0 };
    this.pseudocosts.set(this.keyOf(candidate), {
      lower: past.lower + lower / Math.max(candidate.moves[0], 0.05),
      upper: past.upper + upper / Math.max(candidate.moves[1], 0.05),
      trials: past.trials + 1,
    });
    return children;
  }
}
