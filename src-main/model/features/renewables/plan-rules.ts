import { LIMITS } from '../../basics/limits';
import { worthOf } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { PlanRules } from '../../declarations/plan-rules';
import { checkRenewables, type RenewablesDay } from './check';
import type { RenewablesScenario } from './schema';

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

export const renewablesRules = {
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
          whenMetered: 'What a renewable gave is taken as all that it had, unless the plan curtailed it.',
        },
      ],
    },
  ],
  check: checkRenewables,
  costKinds: { renewables: 'Renewables' },
  cost: costOfRenewables,
} satisfies PlanRules<{ plant: unknown; scenario: RenewablesScenario }, RenewablesDay>;
