import { seriesAt } from '../../case';
import type { PlanDay } from '../../plan/plan-day';
import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { formatMw } from '../../words';
import { unitFinding, type Finding } from '../../declarations/finding';

/** A renewable gives no more than is available, and is curtailed no further than its minimum. */
export function* checkRenewables({ scenario, renewablesMw }: PlanDay): Iterable<Finding> {
  for (const [index, { name, minMw = 0, maxMw }] of (scenario.renewables ?? []).entries()) {
    for (const [period, mw] of renewablesMw[index].entries()) {
      const least = seriesAt(minMw, period);
      const most = seriesAt(maxMw, period);
      if (mw < least - UNIT_TOLERANCE_MW) {
        yield unitFinding('renewable', name, period, `gives ${formatMw(mw)}, below its minimum of ${formatMw(least)}`);
      } else if (mw > most + UNIT_TOLERANCE_MW) {
        yield unitFinding('renewable', name, period, `gives ${formatMw(mw)}, but only ${formatMw(most)} is available`);
      }
    }
  }
}
