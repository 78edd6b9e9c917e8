import type { Bounder, Effort } from '../lagrangian/bounder';
import type { Bundle } from '../lagrangian/bundle';
import { MAY_BE_ON, type Problem } from '../problem/problem';
import { groupTwins } from '../problem/twins';
import { areEqual } from '../unit/schedule';
import { decide, type Doubt } from './doubts';

const MOST_TRIALS = 2;
const HISTORY_HOURS = 1;
export const NODE_EFFORT: Effort = { rounds: 12, share: 0.1 };

/** What deciding has raised the bound by on each side, for each period moved, summed over `trials`. */
interface Gains {
  lower: number;
  upper: number;
  trials: number;
}

/** Chooses what to decide next: by trial where a decision is new, by its past gains where it is not. */
export class Brancher {
  private readonly history = new Map<number, Gains>();
  /** For each unit, all that are just like it, itself included. */
  private readonly twinsOf: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly bounder: Bounder,
  ) {
    for (const twins of groupTwins(problem.units)) for (const i of twins) this.twinsOf[i] = twins;
  }

  /** Two settled nodes that between them hold a best plan of `node`. */
  split(node: Bundle, doubts: Doubt[]): Bundle[] {
    const room = this.bounder.roomOf(node);
    const clamp = (gain: number) => Math.max(0.01 * room, Math.min(gain, 1.5 * room));
    let best: { doubt: Doubt; score: number; children?: Bundle[] } = { doubt: doubts[0], score: -Infinity };
    let trials = 0;
    for (const doubt of doubts) {
      const past = this.history.get(this.keyOf(doubt));
      if (past) {
        const score =
          clamp((past.lower / past.trials) * doubt.moves[0]) * clamp((past.upper / past.trials) * doubt.moves[1]);
        if (score > best.score) best = { doubt, score };
      } else if (trials++ < MOST_TRIALS) {
        const children = this.childrenOf(node, doubt);
        if (children.some((child) => this.bounder.isClosed(child))) return children;
        const score = clamp(children[0].value - node.value) * clamp(children[1].value - node.value);
        if (score > best.score) best = { doubt, score, children };
      }
    }
    return best.children ?? this.childrenOf(node, best.doubt);
  }

  /** Decisions on one unit within an hour share their history. */
  private keyOf({ unit, period, upper }: Doubt): number {
    const { periods, periodHours } = this.problem;
    return (
      (unit * periods + Math.floor(period / Math.max(1, HISTORY_HOURS / periodHours))) * (upper === MAY_BE_ON ? 1 : -1)
    );
  }

  private childrenOf(node: Bundle, doubt: Doubt): Bundle[] {
    const { unit, share } = doubt;
    const room = this.bounder.roomOf(node);
    // Twins that the node treats alike can swap places: either all take the likelier side, or this one does not.
    const twins = this.twinsOf[unit].filter((twin) => areEqual(node.allowed[twin], node.allowed[unit]));
    const children = [false, true].map((isUpper) => {
      const child = node.fork();
      for (const i of isUpper === share >= 0.5 ? twins : [unit]) decide(child, i, doubt, isUpper);
      this.bounder.settle(child, NODE_EFFORT);
      return child;
    });
    const [lower, upper] = children.map((child) => Math.min(child.value - node.value, 2 * room));
    const past = this.history.get(this.keyOf(doubt)) ?? { lower: 0, upper: 0, trials: 0 };
    this.history.set(this.keyOf(doubt), {
      lower: past.lower + lower / Math.max(doubt.moves[0], 0.05),
      upper: past.upper + upper / Math.max(doubt.moves[1], 0.05),
      trials: past.trials + 1,
    });
    return children;
  }
}
