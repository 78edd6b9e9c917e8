import { sum } from '../basics/sum';
import type { CostByKind, PlanDay } from '../features';
import { PLAN_RULES } from '../features/plan-rules';

/** Rule 8: the plan's cost on the true curves, in all and by kind. */
export function pricePlan(day: PlanDay): { cost: number; costByKind: CostByKind } {
  const costByKind = Object.assign({}, ...PLAN_RULES.map(({ cost }) => cost?.(day)));
  return { cost: sum(Object.values(costByKind)), costByKind };
}
