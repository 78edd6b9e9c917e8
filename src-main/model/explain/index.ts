import type { Case } from '../case';
import { pricePlan } from '../checker/cost';
import { FEATURES, type CostByKind, type Explanation } from '../features';
import { COST_KIND_LABELS } from '../features/plan-rules';
import type { Plan } from '../plan';
import { keptCase, keptPlan } from '../plan/kept';
import { planDay, type PlanDay } from '../plan/plan-day';
import { unmetOf } from '../plan/unmet';
import { looksAhead } from '../time/look-ahead';
import { explainMoney, type MoneyExplanation } from './money';

/** Explains a plan that has passed the checker, with the checker's own figures. Units are in the plant's order. */
export function explainPlan(validCase: Case, plan: Plan): Explanation {
  return { ...keptCostOf(validCase, plan), ...explainDay(planDay(validCase, plan)) };
}

/** Explains it in money too, against the marginal prices that came with it. */
export function explainPricedPlan(
  validCase: Case,
  plan: Plan,
  marginalPrice?: (number | null)[],
): Explanation & MoneyExplanation {
  const day = planDay(validCase, plan);
  return { ...keptCostOf(validCase, plan), ...explainDay(day), ...explainMoney(day, marginalPrice) };
}

function keptCostOf(validCase: Case, plan: Plan): Pick<Explanation, 'keptCost'> {
  if (!looksAhead(validCase.scenario)) return {};
  return { keptCost: pricePlan(planDay(keptCase(validCase), keptPlan(validCase, plan))).cost };
}

export function explainDay(day: PlanDay): Explanation {
  const { costByKind } = pricePlan(day);
  const unmet = unmetOf(day);
  // In a result file the totals stand first, and the values by period after them.
  // `unmet` is set even where there is none, so that it replaces the mark of that name on a stored run.
  const totals = { unmet: unmet.length > 0 ? unmet : undefined, costByKind, unitSummaries: day.unitSummaries };
  return Object.assign(totals, ...FEATURES.map(({ explain }) => explain?.(day)));
}

/** The kinds of cost that any of these has. A kind that is absent costs nothing. */
export function costKindsIn(...costs: Partial<CostByKind>[]): (keyof CostByKind)[] {
  const kinds = Object.keys(COST_KIND_LABELS) as (keyof CostByKind)[];
  return kinds.filter((kind) => costs.some((costByKind) => costByKind[kind]));
}

/** The costs that are not zero, each with its label. */
export function listCosts(costByKind: Partial<CostByKind>): { kind: keyof CostByKind; label: string; cost: number }[] {
  return costKindsIn(costByKind).map((kind) => ({ kind, label: COST_KIND_LABELS[kind], cost: costByKind[kind] ?? 0 }));
}
