import type { Case } from '../case';
import type { Plan } from '../plan';
import { planDay } from '../plan/plan-day';
import { checkBalance } from './balance';
import { checkCaps } from '../features/caps/check';
import { pricePlan } from '../features/thermal/cost';
import type { Finding } from '../declarations/finding';
import { checkMarket } from '../features/market/check';
import { checkMinimumTimes } from '../features/thermal/rules/minimum-times';
import { checkOutputLimits } from '../features/thermal/rules/output-limits';
import { checkRamps } from '../features/thermal/rules/ramps';
import { checkRenewables } from '../features/renewables/check';
import { checkReserve } from '../features/reserve/check';
import { checkShape } from './shape';
import { checkStartStopLimits } from '../features/thermal/rules/start-stop-limits';
import { checkWindows } from '../features/thermal/rules/windows';

export type { Finding, Rule } from '../declarations/finding';

export interface PlanCheck {
  /** On the true curves. NaN for a plan that does not fit the case, whose findings all have the rule `shape`. */
  cost: number;
  /** Earliest first, the caps last. Empty for a valid plan. */
  findings: Finding[];
}

const UNIT_RULES = [checkOutputLimits, checkRamps, checkStartStopLimits, checkMinimumTimes, checkWindows];
const PLANT_RULES = [checkBalance, checkReserve, checkRenewables, checkMarket];

/** Prices a plan and lists every rule that it breaks. It knows nothing of how the plan was made. */
export function checkPlan(validCase: Case, plan: Plan): PlanCheck {
  const misfits = checkShape(validCase, plan);
  if (misfits.length > 0) return { cost: NaN, findings: misfits };

  const day = planDay(validCase, plan);
  const { cost, unitSummaries } = pricePlan(day);
  const inPeriods = [
    ...PLANT_RULES.flatMap((check) => [...check(day)]),
    ...day.units.flatMap((unit) => UNIT_RULES.flatMap((check) => [...check(unit)])),
  ].sort((a, b) => (a.period ?? 0) - (b.period ?? 0));
  return { cost, findings: [...inPeriods, ...checkCaps(day, unitSummaries)] };
}
