import { checkPlan } from '../../model/checker';
import type { Plan } from '../../model/plan';
import { SMALLEST_GAP } from '../../model/options/solve-options';
import { priced } from '../dispatch/dispatch';
import { prepare } from '../features';
import { BALANCE, type Row } from '../problem/rows';
import type { Schedule } from '../problem/schedule';
import type { RunEvent } from './events';
import { Goal, type Incumbent } from './goal';
import type { SolveRequest } from './request';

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
  tryAsGiven(schedules: Schedule[]): void {
    const found = { ...priced(this.problem, schedules), marginal: new Float64Array(this.problem.rows.count).fill(NaN) };
    const { findings } = checkPlan(this.request.case, this.planOf(found));
    // Tangents lie below a heat curve, so outputs from them may overrun a cap through no fault.
    if (findings.length > 0 && findings.every(({ rule }) => rule === 'co2-cap' || rule === 'fuel-cap')) return;
    this.keepIfBetter(found);
  }

  protected override keep(found: Incumbent): void {
    const plan = this.planOf(found);
    const { cost, findings } = checkPlan(this.request.case, plan);
    if (findings.length > 0) return this.emit({ kind: 'refused', reason: findings[0].message });
    super.keep({ ...found, cost });
    this.emit({
      kind: 'plan',
      plan,
      cost,
      marginalPrice: this.problem.rows.of(BALANCE).map((row) => marginalOf(found, row)),
    });
  }

  private planOf(found: Incumbent): Plan {
    const plan: Plan = { units: [] };
    this.problem.resources.forEach((resource, i) =>
      resource.writeTo(plan, found.columns[i], (row) => marginalOf(found, row)),
    );
    return plan;
  }
}

function marginalOf({ marginal }: Incumbent, { index }: Row): number | null {
  return Number.isNaN(marginal[index]) ? null : marginal[index];
}
