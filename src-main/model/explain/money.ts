import type { PlanDay } from '../plan/plan-day';
import { marginsOf, type Margins } from './margins';
import { whyInMoney, type UnitWhy } from './why';

export interface MoneyExplanation {
  /** In the order of `units`. */
  whyInMoney: UnitWhy[];
  margins: Margins;
}

/** Sets a checked plan against the marginal prices that came with it. */
export function explainMoney(day: PlanDay, marginalPrice: (number | null)[] = []): MoneyExplanation {
  const prices = day.scenario.demandMw.map((_, period) => marginalPrice[period] ?? null);
  const why = whyInMoney(day, prices);
  return {
    whyInMoney: why,
    margins: marginsOf(
      day,
      prices,
      why.map(({ incrementalCost }) => incrementalCost),
    ),
  };
}
