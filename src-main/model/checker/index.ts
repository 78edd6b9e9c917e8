import type { Case } from '../case';
import type { Plan } from '../plan';
import { planDay } from '../plan-day';
import { checkBalance } from './balance';
import { checkCaps } from './caps';
import { pricePlan } from './cost';
import type { Finding } from './finding';
import { checkMarket } from './market';
import { checkMinimumTimes } from './minimum-times';
import { checkOutputLimits } from './output-limits';
import { checkRamps } from './ramps';
import { checkRenewables } from './renewables';
import { checkReserve } from './reserve';
import { checkShape } from './shape';
import { checkStartStopLimits } from './start-stop-limits';
import { checkWindows } from './windows';

export type { Finding, Rule } from './finding';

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
