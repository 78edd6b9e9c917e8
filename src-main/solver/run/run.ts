import { checkPlan } from '../../model/checker';
import { relativeGap, SMALLEST_GAP } from '../../model/solve-options';
import { dispatch, priced, type Dispatch } from '../dispatch/dispatch';
import { prepare } from '../problem/prepare';
import type { Problem } from '../problem/problem';
import type { SolveRequest } from '../request';
import type { Column, Schedule } from '../unit/schedule';
import type { RunEvent } from './events';
import { toPlan } from './to-plan';

export interface Incumbent {
  columns: Column[];
  otherMw: Float64Array;
  cost: number;
}

/** What every method shares: the problem, the clock, the best checked plan and the best proven bound. */
export class Run {
  readonly problem: Problem;
  readonly gap: number;
  best?: Incumbent;
  /** Infinity once the case is proven to have no plan. */
  lowerBound = -Infinity;

  /** `deadline` is in the milliseconds of `Date.now()`. */
  constructor(
    readonly request: SolveRequest,
    readonly deadline: number,
    readonly emit: (event: RunEvent) => void,
  ) {
    this.problem = prepare(request.case);
    this.gap = Math.max(request.options.gap, SMALLEST_GAP);
  }

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - Date.now()) / 1000);
  }

  get isProven(): boolean {
    return this.best ? relativeGap(this.best.cost, this.lowerBound) <= this.gap : this.lowerBound === Infinity;
  }

  get isOver(): boolean {
    return this.isProven || this.secondsLeft === 0;
  }

  /** A bound this high closes the gap, so nothing that costs as much need be looked for. */
  get cutoff(): number {
    return this.best ? this.best.cost - 0.9999 * this.gap * Math.max(Math.abs(this.best.cost), 1) : Infinity;
  }

  raiseBound(bound: number): void {
    if (!(bound > this.lowerBound)) return;
    this.lowerBound = bound;
    if (bound < Infinity) this.emit({ kind: 'bound', lowerBound: bound });
  }

  /** Dispatches a commitment exactly, and keeps the plan if it is the best so far and passes the checker. */
  tryCommitment(schedules: Schedule[]): Dispatch | undefined {
    const dispatched = dispatch(this.problem, schedules);
    if (dispatched?.isFeasible) this.keepIfBetter(dispatched, dispatched.marginalPrice);
    return dispatched;
  }

  /** For outputs that hold only within the checker's tolerance, which an exact dispatch refuses. */
  tryAsGiven(schedules: Schedule[], otherMw: Float64Array): void {
    this.keepIfBetter(
      priced(this.problem, schedules, otherMw),
      Array.from(otherMw, () => null),
    );
  }

  private keepIfBetter({ columns, otherMw, cost }: Incumbent, marginalPrice: (number | null)[]): void {
    if (cost >= this.cost - 1e-10 * Math.abs(cost)) return;
    const plan = toPlan(this.request.case, this.problem, columns, otherMw);
    const checked = checkPlan(this.request.case, plan);
    if (checked.findings.length > 0) return;
    this.best = { columns, otherMw, cost: checked.cost };
    this.emit({ kind: 'plan', plan, cost: checked.cost, marginalPrice });
  }
}
