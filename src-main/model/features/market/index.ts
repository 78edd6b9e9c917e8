import type { Feature } from '../../declarations/feature';
import { checkNotAbove } from '../../declarations/series-order';
import type { MarketDay } from './check';
import { MARKET, scenarioKeys, type MarketScenario } from './schema';

/** Power bought and sold at given prices. */
export const market = {
  scenario: { schema: scenarioKeys, fields: { market: MARKET } },

  validateScenario({ market: { buy, sell } = {}, demandMw = [] }, report) {
    const path = ['scenario', 'market', 'sell', 'price'];
    checkNotAbove({ low: sell?.price, high: buy?.price, path, highName: 'purchase price' }, demandMw.length, report);
  },
} satisfies Feature<{ plant: unknown; scenario: MarketScenario }, MarketDay>;
