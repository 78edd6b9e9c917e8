import { seriesAt } from '../../../model/case';
import { tidy } from '../../math/vectors';
import type { Source } from './source';

/** It begins by selling all that it may. Its first block sells less, and its second buys. */
export const market: Source = {
  rangeIn: ({ market: { buy, sell } = {} }, t) => ({
    leastMw: sell ? -seriesAt(sell.limitMw ?? Infinity, t) : 0,
    mostMw: buy ? seriesAt(buy.limitMw ?? Infinity, t) : 0,
  }),

  offerIn(scenario, t, useful) {
    const { buy, sell } = scenario.market ?? {};
    const { leastMw, mostMw } = this.rangeIn(scenario, t);
    const soldMw = Math.min(-leastMw, -useful.leastMw);
    const salePrice = seriesAt(sell?.price ?? 0, t);
    return {
      baseMw: -soldMw,
      baseCostPerHour: -soldMw * salePrice,
      blocks: [
        { mw: soldMw, price: salePrice },
        { mw: Math.min(mostMw, useful.mostMw), price: seriesAt(buy?.price ?? 0, t) },
      ],
    };
  },

  writeTo(plan, { scenario }, offers, taken) {
    // Where the two prices are equal, buying and selling at once costs nothing, and means nothing.
    const netBoughtMw = offers.map(({ baseMw }, t) => baseMw + taken[t][0] + taken[t][1]);
    if (scenario.market?.buy) plan.boughtMw = netBoughtMw.map((mw) => tidy(Math.max(0, mw)));
    if (scenario.market?.sell) plan.soldMw = netBoughtMw.map((mw) => tidy(Math.max(0, -mw)));
  },

  limits: ({ market: { buy, sell } = {} }) => ({
    more: [{ label: 'Purchase limit', path: ['market', 'buy', 'limitMw'], series: buy?.limitMw }],
    less: [{ label: 'Sale limit', path: ['market', 'sell', 'limitMw'], series: sell?.limitMw }],
  }),

  words: { more: 'purchases', less: 'sales' },
};
