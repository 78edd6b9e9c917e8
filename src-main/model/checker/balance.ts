import { linesInPlan } from '../plan/parts';
import type { PlanDay } from '../plan/plan-day';
import { SYSTEM_TOLERANCE_MW } from '../basics/tolerances';
import { formatMw } from '../words';
import { periodFinding, type Finding } from '../declarations/finding';

/** Rule 1: what the units and the plan's other parts give, less what those take, is the demand. */
export function* checkBalance({ scenario, units, plan }: PlanDay): Iterable<Finding> {
  const suppliedMw = scenario.demandMw.map(() => 0);
  const add = (mw: number[], sign: number) => {
    for (let period = 0; period < mw.length; period++) suppliedMw[period] += sign * mw[period];
  };
  for (const { mw } of units) add(mw, 1);
  for (const { series, values } of linesInPlan(plan)) if (series.balance) add(values, series.balance);
  for (const [period, demand] of scenario.demandMw.entries()) {
    const surplus = suppliedMw[period] - demand;
    if (Math.abs(surplus) <= SYSTEM_TOLERANCE_MW) continue;
    const miss = `${formatMw(Math.abs(surplus))} ${surplus > 0 ? 'above' : 'below'}`;
    yield periodFinding(
      'balance',
      period,
      `supply is ${formatMw(suppliedMw[period])}, ${miss} the demand of ${formatMw(demand)}`,
    );
  }
}
