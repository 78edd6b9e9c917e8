import { worthOf } from '../../basics/series';
import type { PlanRules } from '../../declarations/plan-rules';
import { checkImbalance, type ImbalanceDay } from './check';
import type { ImbalanceScenario } from './schema';

const COST_KINDS = { shortfall: 'Shortfall', surplus: 'Surplus' };

export type ImbalanceCosts = Partial<Record<keyof typeof COST_KINDS, number>>;

function costOfImbalance({ scenario, plan }: ImbalanceDay): ImbalanceCosts {
  const { shortPrice, surplusPrice } = scenario.imbalance ?? {};
  return {
    ...(shortPrice !== undefined && { shortfall: worthOf(plan.shortMw, shortPrice, scenario) }),
    ...(surplusPrice !== undefined && { surplus: worthOf(plan.surplusMw, surplusPrice, scenario) }),
  };
}

export const imbalanceRules = {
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
} satisfies PlanRules<{ plant: unknown; scenario: ImbalanceScenario }, ImbalanceDay>;
