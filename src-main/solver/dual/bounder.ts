import type { Goal } from '../goal/goal';
import type { Bundle } from './bundle';
import { separateCuts } from './cuts';

/** How long to work on a bound: for at most so many rounds, or until more could close only this share of the room. */
export interface Effort {
  rounds: number;
  share: number;
}

/** Few duals end further than this from the optimum, so a wider room would only make every search give up early. */
const LIKELY_GAP = 0.02;

/** Raises dual bounds towards a cutoff. */
export class Bounder {
  constructor(
    private readonly goal: Goal,
    private readonly cutoff: () => number = () => goal.cutoff,
    private readonly likelyGap = LIKELY_GAP,
  ) {}

  isClosed(bundle: Bundle): boolean {
    return bundle.value >= this.cutoff();
  }

  /** How far a bound is from the cutoff. Without a plan that is very far, so a share of the bound stands in. */
  roomOf(bundle: Bundle): number {
    return Math.min(
      this.cutoff() - bundle.value,
      this.likelyGap * Math.max(Math.abs(bundle.value), this.goal.problem.priceScale),
    );
  }

  settle(bundle: Bundle, effort: Effort): void {
    const { goal } = this;
    bundle.isSettled = true;
    for (let round = 1; round <= effort.rounds && !this.isClosed(bundle) && goal.secondsLeft > 0; round++) {
      const workBefore = bundle.work;
      bundle.step();
      goal.work += Math.max(goal.workARound, bundle.work - workBefore);
      if (round > 1 && bundle.expectedGain < effort.share * this.roomOf(bundle)) return;
    }
  }

  /** Adds one round of cuts and settles again. False if there are none. */
  tighten(bundle: Bundle, effort: Effort): boolean {
    if (this.isClosed(bundle)) return false;
    const cuts = separateCuts(this.goal.problem, bundle.state);
    this.goal.work += this.goal.workARound;
    if (cuts.length === 0) return false;
    bundle.addCuts(cuts);
    this.settle(bundle, effort);
    return true;
  }
}
