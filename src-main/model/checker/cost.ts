import { sum } from '../basics/sum';
import { FEATURES, type CostByKind, type PlanDay } from '../features';

/** Rule 8: the plan's cost on the true curves, in all and by kind. */
export function pricePlan(day: PlanDay): { cost: number; costByKind: CostByKind } {
  const costByKind = Object.assign({}, ...FEATURES.map(({ cost }) => cost?.(day)));
  return { cost: sum(Object.values(costByKind)), costByKind };
}
