import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import type { ImbalanceDay } from './check';
import { IMBALANCE, scenarioKeys, type ImbalanceScenario } from './schema';
import { validateSurplus, warnOfCheapShortfall } from './validate';

/** Missing the demand, either way, at a price. */
export const imbalance = {
  scenario: { schema: scenarioKeys, fields: { imbalance: IMBALANCE } },
  validateScenario: validateSurplus,
  warn: warnOfCheapShortfall,

  unmet: ({ plan }) => [...unmetIfAny('demand', plan.shortMw), ...unmetIfAny('surplus', plan.surplusMw)],
  priceShortfall(scenario, prices) {
    const { shortPrice = prices.demand, surplusPrice = prices.surplus } = scenario.imbalance ?? {};
    scenario.imbalance = { shortPrice, surplusPrice };
  },
} satisfies Feature<{ plant: unknown; scenario: ImbalanceScenario }, ImbalanceDay>;
