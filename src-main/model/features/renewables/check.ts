import { seriesAt } from '../../basics/series';
import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { formatMw } from '../../words';
import { unitFinding, type Finding } from '../../declarations/finding';
import type { RenewablesPlan, RenewablesScenario } from './schema';

export interface RenewablesDay {
  scenario: RenewablesScenario;
  plan: RenewablesPlan;
}

/** A renewable gives no more than is available, and is curtailed no further than its minimum. */
export function* checkRenewables({ scenario, plan }: RenewablesDay): Iterable<Finding> {
  const outputs = new Map(plan.renewables?.map(({ name, mw }) => [name, mw]));
  for (const { name, minMw = 0, maxMw } of scenario.renewables ?? []) {
    for (const [period, mw] of (outputs.get(name) ?? scenario.demandMw.map(() => 0)).entries()) {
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
