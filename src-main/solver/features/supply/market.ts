import { seriesAt } from '../../../model/case';
import { tidy } from '../../math/vectors';
import { netGivenMw, type Source } from './source';

export const market: Source = {
  offerIn({ market: { buy, sell } = {} }, t) {
    const blocksOf = (side: typeof buy) =>
      side ? [{ mw: seriesAt(side.limitMw ?? Infinity, t), price: seriesAt(side.price, t) }] : [];
    return { fixed: [], gives: blocksOf(buy), takes: blocksOf(sell) };
  },

  writeTo(plan, { market: { buy, sell } = {} }, uses) {
    if (buy) plan.boughtMw = uses.map((use) => tidy(Math.max(0, netGivenMw(use))));
    if (sell) plan.soldMw = uses.map((use) => tidy(Math.max(0, -netGivenMw(use))));
  },

  limits: ({ market: { buy, sell } = {} }) => ({
    more: [{ label: 'Purchase limit', path: ['market', 'buy', 'limitMw'], series: buy?.limitMw }],
    less: [{ label: 'Sale limit', path: ['market', 'sell', 'limitMw'], series: sell?.limitMw }],
  }),

  words: { more: 'purchases', less: 'sales' },
};
