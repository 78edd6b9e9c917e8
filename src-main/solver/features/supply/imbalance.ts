import { seriesAt } from '../../../model/case';
import { tidy } from '../../math/vectors';
import { netGivenMw, type Source } from './source';

/** Demand left unserved counts as given, and a surplus as taken. */
export const imbalance: Source = {
  offerIn: ({ demandMw, imbalance: { shortPrice, surplusPrice } = {} }, t) => ({
    fixed: [],
    gives: shortPrice === undefined ? [] : [{ mw: demandMw[t], price: seriesAt(shortPrice, t) }],
    takes: surplusPrice === undefined ? [] : [{ mw: Infinity, price: -seriesAt(surplusPrice, t) }],
  }),

  writeTo(plan, { imbalance: { shortPrice, surplusPrice } = {} }, uses) {
    if (shortPrice !== undefined) plan.shortMw = uses.map((use) => tidy(Math.max(0, netGivenMw(use))));
    if (surplusPrice !== undefined) plan.surplusMw = uses.map((use) => tidy(Math.max(0, -netGivenMw(use))));
  },

  limits: () => ({ more: [], less: [] }),
};
