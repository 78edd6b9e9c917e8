import type { Case } from '../case';
import type { Finding } from '../declarations/finding';
import { PLAN_RULES } from '../features/plan-rules';
import type { Plan } from '../plan';
import { planDay } from '../plan/plan-day';
import { checkBalance } from './balance';
import { pricePlan } from './cost';
import { checkShape } from './shape';

export type { Finding };

export interface PlanCheck {
  /** On the true curves. NaN for a plan that does not fit the case, whose findings all have the rule `shape`. */
  cost: number;
  /** Earliest first, the caps last. Empty for a valid plan. */
  findings: Finding[];
}

const RULES = [
  checkBalance,
  ...PLAN_RULES.flatMap(({ check }) => check ?? []),
  ...PLAN_RULES.flatMap(({ checkUnits }) => checkUnits ?? []),
];

const periodOf = ({ period = Number.MAX_SAFE_INTEGER }: Finding) => period;

/** Prices a plan and lists every rule that it breaks. It knows nothing of how the plan was made. */
export function checkPlan(validCase: Case, plan: Plan): PlanCheck {
  const misfits = checkShape(validCase, plan);
  if (misfits.length > 0) return { cost: NaN, findings: misfits };

  const day = planDay(validCase, plan);
  const findings = RULES.flatMap((check) => [...check(day)]).sort((a, b) => periodOf(a) - periodOf(b));
  return { cost: pricePlan(day).cost, findings };
}
