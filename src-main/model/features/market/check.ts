import { seriesAt } from '../../basics/series';
import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { formatMw } from '../../words';
import { periodFinding, type Finding } from '../../declarations/finding';
import type { MarketPlan, MarketScenario } from './schema';

export interface MarketDay {
  scenario: MarketScenario;
  plan: MarketPlan;
}

/** Trades stay within their limits. A side of the market that the scenario leaves out is closed. */
export function* checkMarket({ scenario, plan: { boughtMw = [], soldMw = [] } }: MarketDay): Iterable<Finding> {
  const sides = [
    { verb: 'bought', tradedMw: boughtMw, trade: scenario.market?.buy },
    { verb: 'sold', tradedMw: soldMw, trade: scenario.market?.sell },
  ];
  for (const { verb, tradedMw, trade } of sides) {
    for (const [period, mw] of tradedMw.entries()) {
      const limitMw = trade ? seriesAt(trade.limitMw ?? Infinity, period) : 0;
      if (mw >= -UNIT_TOLERANCE_MW && mw <= limitMw + UNIT_TOLERANCE_MW) continue;
      const allowed = trade ? `the limit is ${formatMw(limitMw)}` : 'the scenario has no such market';
      yield periodFinding(
        'market',
        period,
        `${formatMw(mw)} is ${verb}, but ${mw < 0 ? 'a trade cannot be negative' : allowed}`,
      );
    }
  }
}
