import { checkPlan } from '../../model/checker';
import { SMALLEST_GAP } from '../../model/options/solve-options';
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
    const found = priced(this.problem, schedules, otherMw);
    const { findings } = checkPlan(this.request.case, toPlan(this.request.case, this.problem, found.columns, otherMw));
    // Tangents lie below a heat curve, so outputs from them may overrun a cap through no fault.
    if (findings.length > 0 && findings.every(({ rule }) => rule === 'co2-cap' || rule === 'fuel-cap')) return;
    this.keepIfBetter({ ...found, marginalPrice: Array.from(otherMw, () => null) });
  }

  protected override keep(found: Incumbent): void {
    const plan = toPlan(this.request.case, this.problem, found.columns, found.otherMw);
    const { cost, findings } = checkPlan(this.request.case, plan);
    if (findings.length > 0) return this.emit({ kind: 'refused', reason: findings[0].message });
    super.keep({ ...found, cost });
    this.emit({ kind: 'plan', plan, cost, marginalPrice: found.marginalPrice });
  }
}
