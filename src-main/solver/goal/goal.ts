import { relativeGap } from '../../model/options/solve-options';
import { dispatch, type Dispatch, type DispatchOutcome } from '../dispatch/dispatch';
import type { Problem } from '../problem/problem';
import type { Schedule } from '../problem/schedule';

export type Incumbent = Omit<Dispatch, 'multipliers'>;

/** A dispatch takes about as long as pricing every unit this many times. */
const ROUNDS_A_DISPATCH = 5;
/** What a round costs however small the problem. */
const LEAST_WORK_A_ROUND = 200;

/** A problem to be solved within a gap and a time, with the best plan and the best proven bound so far. */
export class Goal {
  best?: Incumbent;
  /** Infinity once the problem is proven to have no plan. */
  lowerBound = -Infinity;
  /** Unit-periods priced so far: a clock that reads the same on every machine, so that budgets keep runs repeatable. */
  work = 0;
  /** Of the best plan, which may be another thread's. */
  cost = Infinity;
  readonly ceiling: number;

  /** `deadline` is in the milliseconds of `Date.now()`. */
  constructor(
    readonly problem: Problem,
    readonly gap: number,
    readonly deadline: number,
  ) {
    this.ceiling = problem.costCeiling;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - Date.now()) / 1000);
  }

  get isProven(): boolean {
    return this.cost < Infinity ? relativeGap(this.cost, this.lowerBound) <= this.gap : this.lowerBound === Infinity;
  }

  get isOver(): boolean {
    return this.isProven || this.secondsLeft === 0;
  }

  /** A bound this high closes the gap, so nothing that costs as much need be looked for. */
  get cutoff(): number {
    return this.cost < Infinity ? this.cost - 0.9999 * this.gap * Math.max(Math.abs(this.cost), 1) : this.ceiling;
  }

  get workARound(): number {
    return Math.max(LEAST_WORK_A_ROUND, this.problem.scheduled.length * this.problem.periods);
  }

  raiseBound(bound: number): void {
    if (bound > this.lowerBound) this.lowerBound = bound < this.ceiling ? bound : Infinity;
  }

  /** Dispatches a commitment exactly, and keeps the plan if it is the best so far. */
  tryCommitment(schedules: Schedule[], likelyPrices?: Float64Array): DispatchOutcome {
    const outcome = dispatch(this.problem, schedules, likelyPrices);
    this.work += ROUNDS_A_DISPATCH * this.workARound;
    if (outcome.dispatched) this.keepIfBetter(outcome.dispatched);
    return outcome;
  }

  keepIfBetter(found: Incumbent): void {
    if (found.cost < this.cost - 1e-10 * Math.abs(found.cost)) this.keep(found);
  }

  protected keep(found: Incumbent): void {
    this.best = found;
    this.cost = found.cost;
  }
}
