import { z } from 'zod';
import type { Field, Fields } from '../../declarations/field';
import { seriesOf, size, type Shaped } from '../../declarations/values';
import type { MarketScenario } from '../market/schema';

const prices = z.strictObject({ shortPrice: seriesOf(size).optional(), surplusPrice: seriesOf(size).optional() });

export const scenarioKeys = { imbalance: prices.optional() };

export type ImbalanceScenario = Shaped<typeof scenarioKeys> & MarketScenario;

export interface ImbalancePlan {
  shortMw?: number[];
  surplusMw?: number[];
}

export const IMBALANCE: Field = {
  label: 'imbalance',
  section: 'Imbalance',
  fields: {
    shortPrice: {
      label: 'price of a shortfall',
      title: 'shortfall price',
      measure: 'money/MWh',
      series: 'mean',
      editor: {
        hint: 'What each MWh of demand costs that is left unserved',
        whenEmpty: 'not allowed',
        fillsDown: true,
      },
    },
    surplusPrice: {
      label: 'price of a surplus',
      title: 'surplus price',
      measure: 'money/MWh',
      series: 'mean',
      editor: { hint: 'What each MWh costs that is given above the demand', whenEmpty: 'not allowed', fillsDown: true },
    },
  } satisfies Fields<z.infer<typeof prices>>,
};
