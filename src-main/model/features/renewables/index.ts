import { LIMITS } from '../../basics/limits';
import { entriesOf } from '../../basics/partly';
import { worthOf } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { Feature } from '../../declarations/feature';
import { checkNotAbove } from '../../declarations/series-order';
import { checkRenewables, type RenewablesDay } from './check';
import { RENEWABLES, scenarioKeys, type RenewablesScenario } from './schema';

export interface RenewableCosts {
  renewables?: number;
}

function costOfRenewables({ scenario, plan }: RenewablesDay): RenewableCosts {
  const outputs = new Map(plan.renewables?.map(({ name, mw }) => [name, mw]));
  const costs = (scenario.renewables ?? []).flatMap(({ name, costPerMwh }) =>
    costPerMwh === undefined ? [] : worthOf(outputs.get(name), costPerMwh, scenario),
  );
  return costs.length > 0 ? { renewables: sum(costs) } : {};
}

/** Power that may be curtailed. It is free, unless it has a cost or a subsidy. */
export const renewables = {
  scenario: { schema: scenarioKeys, fields: { renewables: RENEWABLES } },

  validateScenario({ renewables, demandMw = [] }, report) {
    for (const [index, { minMw, maxMw }] of entriesOf(renewables)) {
      const path = ['scenario', 'renewables', index, 'minMw'];
      checkNotAbove({ low: minMw, high: maxMw, path, highName: 'maximum output (maxMw)' }, demandMw.length, report);
    }
  },

  planParts: [
    {
      key: 'renewables',
      noun: 'renewable',
      most: LIMITS.renewables,
      entriesIn: ({ scenario }) => scenario.renewables,
      parts: [
        {
          key: 'mw',
          label: (name) => name,
          words: (name) => `the output of ${name}`,
          column: 'Renewable MW: ',
          balance: 1,
        },
      ],
    },
  ],
  check: checkRenewables,
  costKinds: { renewables: 'Renewables' },
  cost: costOfRenewables,
} satisfies Feature<{ plant: unknown; scenario: RenewablesScenario }, RenewablesDay>;
