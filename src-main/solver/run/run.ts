import { checkPlan } from '../../model/checker';
import { SMALLEST_GAP } from '../../model/solve-options';
import { priced } from '../dispatch/dispatch';
import { prepare } from '../problem/prepare';
import type { SolveRequest } from '../request';
import type { Schedule } from '../unit/schedule';
import type { RunEvent } from './events';
import { Goal, type Incumbent } from './goal';
import { toPlan } from './to-plan';

/** The goal of a whole run. It takes no plan that the checker has not passed, and reports each plan and bound. */
export class Run extends Goal {
  constructor(
    readonly request: SolveRequest,
    deadline: number,
    readonly emit: (event: RunEvent) => void,
  ) {
    super(prepare(request.case), Math.max(request.options.gap, SMALLEST_GAP), deadline);
  }

  override raiseBound(bound: number): void {
    const before = this.lowerBound;
    super.raiseBound(bound);
    if (this.lowerBound > before && this.lowerBound < Infinity) this.emit({ kind: 'bound', lowerBound: bound });
  }

  /** For outputs that hold only within the checker's tolerance, which an exact dispatch refuses. */
  tryAsGiven(schedules: Schedule[], otherMw: Float64Array): void {
    this.keepIfBetter({ ...priced(this.problem, schedules, otherMw), marginalPrice: Array.from(otherMw, () => null) });
  }

  protected override keep(found: Incumbent): void {
    const plan = toPlan(this.request.case, this.problem, found.columns, found.otherMw);
    const { cost, findings } = checkPlan(this.request.case, plan);
    if (findings.length > 0) return;
    super.keep({ ...found, cost });
    this.emit({ kind: 'plan', plan, cost, marginalPrice: found.marginalPrice });
  }
}
