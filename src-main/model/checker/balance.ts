import type { PlanDay } from '../plan/plan-day';
import { SYSTEM_TOLERANCE_MW } from '../basics/tolerances';
import { formatMw } from '../words';
import { periodFinding, type Finding } from '../declarations/finding';

/** Rule 1: units + renewables + bought − sold = demand. */
export function* checkBalance({ scenario, units, renewablesMw, boughtMw, soldMw }: PlanDay): Iterable<Finding> {
  const suppliedMw = boughtMw.map((bought, period) => bought - soldMw[period]);
  for (const row of [...units.map(({ mw }) => mw), ...renewablesMw]) {
    for (let period = 0; period < row.length; period++) suppliedMw[period] += row[period];
  }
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
