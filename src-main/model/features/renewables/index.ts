import { LIMITS } from '../../basics/limits';
import { entriesOf } from '../../basics/partly';
import type { Feature } from '../../declarations/feature';
import { checkNotAbove } from '../../declarations/series-order';
import { checkRenewables, type RenewablesDay } from './check';
import { RENEWABLES, scenarioKeys, type RenewablesScenario } from './schema';

/** Power that is free, and may be curtailed. */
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
} satisfies Feature<{ plant: unknown; scenario: RenewablesScenario }, RenewablesDay>;
