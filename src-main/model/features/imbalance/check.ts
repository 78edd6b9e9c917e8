import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { periodFinding, type Finding } from '../../declarations/finding';
import { formatMw } from '../../words';
import type { ImbalancePlan, ImbalanceScenario } from './schema';

export interface ImbalanceDay {
  scenario: ImbalanceScenario;
  plan: ImbalancePlan;
}

/** A plan is short, by no more than the demand, or in surplus only where that has a price. */
export function* checkImbalance({ scenario, plan: { shortMw = [], surplusMw = [] } }: ImbalanceDay): Iterable<Finding> {
  const { shortPrice, surplusPrice } = scenario.imbalance ?? {};
  const sides = [
    { noun: 'shortfall', missedMw: shortMw, price: shortPrice, mostMw: scenario.demandMw },
    { noun: 'surplus', missedMw: surplusMw, price: surplusPrice, mostMw: undefined },
  ];
  for (const { noun, missedMw, price, mostMw } of sides) {
    for (const [period, mw] of missedMw.entries()) {
      const breach = (text: string) =>
        periodFinding('imbalance', period, `the ${noun} is ${formatMw(mw)}, but ${text}`);
      if (mw < -UNIT_TOLERANCE_MW) yield breach('it cannot be negative');
      else if (price === undefined && mw > UNIT_TOLERANCE_MW) yield breach('the scenario has no price for one');
      else if (mostMw && mw > mostMw[period] + UNIT_TOLERANCE_MW)
        yield breach(`the demand is only ${formatMw(mostMw[period])}`);
    }
  }
}
