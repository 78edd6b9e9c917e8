import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import type { Field, Fields } from '../../declarations/field';
import { amount, seriesOf, size, type Shaped } from '../../declarations/values';
import type { GeneralScenario } from '../general';

const trade = z.strictObject({ price: seriesOf(amount), limitMw: seriesOf(size).optional() });

export const scenarioKeys = { market: z.strictObject({ buy: trade.optional(), sell: trade.optional() }).optional() };

export type MarketScenario = Shaped<typeof scenarioKeys> & GeneralScenario;

export interface MarketPlan {
  boughtMw?: number[];
  soldMw?: number[];
}

function tradeFields(noun: string, verb: string): Fields<z.infer<typeof trade>> {
  return {
    price: {
      label: 'price',
      title: `${noun} price`,
      measure: 'money/MWh',
      series: 'mean',
      editor: { heading: `${verb} price` },
    },
    limitMw: {
      label: 'limit',
      title: `${noun} limit`,
      measure: 'MW',
      series: 'mean',
      beforeItBegins: (_plant, _name, isGroupGiven) => (isGroupGiven ? LIMITS.mw : 0),
      editor: { heading: `${verb} limit`, whenEmpty: 'no limit' },
    },
  };
}

export const MARKET: Field = {
  label: 'market',
  section: 'Market',
  fields: {
    buy: { label: 'buy', section: 'Purchases', fields: tradeFields('purchase', 'Buy') },
    sell: { label: 'sell', section: 'Sales', fields: tradeFields('sale', 'Sell') },
  },
};
