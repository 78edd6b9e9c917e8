import { worthOf } from '../../basics/series';
import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import { checkImbalance, type ImbalanceDay } from './check';
import { IMBALANCE, scenarioKeys, type ImbalanceScenario } from './schema';
import { validateSurplus, warnOfCheapShortfall } from './validate';

const COST_KINDS = { shortfall: 'Shortfall', surplus: 'Surplus' };

export type ImbalanceCosts = Partial<Record<keyof typeof COST_KINDS, number>>;

function costOfImbalance({ scenario, plan }: ImbalanceDay): ImbalanceCosts {
  const { shortPrice, surplusPrice } = scenario.imbalance ?? {};
  return {
    ...(shortPrice !== undefined && { shortfall: worthOf(plan.shortMw, shortPrice, scenario) }),
    ...(surplusPrice !== undefined && { surplus: worthOf(plan.surplusMw, surplusPrice, scenario) }),
  };
}

/** Missing the demand, either way, at a price. */
export const imbalance = {
  scenario: { schema: scenarioKeys, fields: { imbalance: IMBALANCE } },
  validateScenario: validateSurplus,
  warn: warnOfCheapShortfall,

  planParts: [
    {
      key: 'shortMw',
      label: () => 'Short',
      words: () => 'the shortfall',
      column: 'Imbalance short MW',
      balance: 1,
      isIn: ({ scenario }) => scenario.imbalance?.shortPrice !== undefined,
    },
    {
      key: 'surplusMw',
      label: () => 'Surplus',
      words: () => 'the surplus',
      column: 'Imbalance surplus MW',
      balance: -1,
      besideDemand: 'surplus',
      isIn: ({ scenario }) => scenario.imbalance?.surplusPrice !== undefined,
    },
  ],
  check: checkImbalance,
  costKinds: COST_KINDS,
  cost: costOfImbalance,
  unmet: ({ plan }) => [...unmetIfAny('demand', plan.shortMw), ...unmetIfAny('surplus', plan.surplusMw)],
  priceShortfall(scenario, prices) {
    const { shortPrice = prices.demand, surplusPrice = prices.surplus } = scenario.imbalance ?? {};
    scenario.imbalance = { shortPrice, surplusPrice };
  },
} satisfies Feature<{ plant: unknown; scenario: ImbalanceScenario }, ImbalanceDay>;
