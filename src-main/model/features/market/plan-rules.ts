import { worthOf } from '../../basics/series';
import type { PlanRules } from '../../declarations/plan-rules';
import { checkMarket, type MarketDay } from './check';
import type { MarketScenario } from './schema';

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

export const marketRules = {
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
} satisfies PlanRules<{ plant: unknown; scenario: MarketScenario }, MarketDay>;
