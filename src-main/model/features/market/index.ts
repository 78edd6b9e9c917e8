import { worthOf } from '../../basics/series';
import type { Feature } from '../../declarations/feature';
import { checkNotAbove } from '../../declarations/series-order';
import { checkMarket, type MarketDay } from './check';
import { MARKET, scenarioKeys, type MarketScenario } from './schema';

const COST_KINDS = { purchases: 'Purchases', sales: 'Sales' };

/** Sales are negative. */
export type MarketCosts = Record<keyof typeof COST_KINDS, number>;

function costOfTrades({ scenario, plan }: MarketDay): MarketCosts {
  const { buy, sell } = scenario.market ?? {};
  return {
    purchases: worthOf(plan.boughtMw, buy?.price ?? 0, scenario),
    sales: 0 - worthOf(plan.soldMw, sell?.price ?? 0, scenario),
  };
}

/** Power bought and sold at given prices. */
export const market = {
  scenario: { schema: scenarioKeys, fields: { market: MARKET } },

  validateScenario({ market: { buy, sell } = {}, demandMw = [] }, report) {
    const path = ['scenario', 'market', 'sell', 'price'];
    checkNotAbove({ low: sell?.price, high: buy?.price, path, highName: 'purchase price' }, demandMw.length, report);
  },

  planParts: [
    {
      key: 'boughtMw',
      label: () => 'Bought',
      words: () => 'the power bought',
      column: 'Bought MW',
      balance: 1,
      isIn: ({ scenario }) => scenario.market?.buy !== undefined,
    },
    {
      key: 'soldMw',
      label: () => 'Sold',
      words: () => 'the power sold',
      column: 'Sold MW',
      balance: -1,
      besideDemand: 'sales',
      isIn: ({ scenario }) => scenario.market?.sell !== undefined,
    },
  ],
  check: checkMarket,
  costKinds: COST_KINDS,
  cost: costOfTrades,
} satisfies Feature<{ plant: unknown; scenario: MarketScenario }, MarketDay>;
