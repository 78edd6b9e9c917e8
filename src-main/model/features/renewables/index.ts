import { entriesOf } from '../../basics/partly';
import type { Feature } from '../../declarations/feature';
import { checkNotAbove } from '../../declarations/series-order';
import type { RenewablesDay } from './check';
import { asWeatherGave } from './metered';
import { RENEWABLES, scenarioKeys, type RenewablesScenario } from './schema';

/** Power that may be curtailed. It is free, unless it has a cost or a subsidy. */
export const renewables = {
  scenario: { schema: scenarioKeys, fields: { renewables: RENEWABLES } },

  validateScenario({ renewables, demandMw = [] }, report) {
    for (const [index, { minMw, maxMw }] of entriesOf(renewables)) {
      const path = ['scenario', 'renewables', index, 'minMw'];
      checkNotAbove({ low: minMw, high: maxMw, path, highName: 'maximum output (maxMw)' }, demandMw.length, report);
    }
  },
  dropCosts: ({ scenario }) => scenario.renewables?.forEach((renewable) => delete renewable.costPerMwh),
  turnedOut: asWeatherGave,
} satisfies Feature<{ plant: unknown; scenario: RenewablesScenario }, RenewablesDay>;
