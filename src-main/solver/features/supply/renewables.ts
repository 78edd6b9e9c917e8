import { seriesAt } from '../../../model/case';
import { tidy } from '../../math/vectors';
import type { Source } from './source';

/** All renewables are one block, and share a curtailment in proportion. */
export const renewables: Source = {
  rangeIn(scenario, t) {
    const range = { leastMw: 0, mostMw: 0 };
    for (const { minMw = 0, maxMw } of scenario.renewables ?? []) {
      range.leastMw += seriesAt(minMw, t);
      range.mostMw += seriesAt(maxMw, t);
    }
    return range;
  },

  offerIn(scenario, t) {
    const { leastMw, mostMw } = this.rangeIn(scenario, t);
    return { baseMw: leastMw, baseCostPerHour: 0, blocks: [{ mw: mostMw - leastMw, price: 0 }] };
  },

  writeTo(plan, { scenario }, offers, taken) {
    if (!scenario.renewables?.length) return;
    const shares = offers.map(({ blocks: [block] }, t) => (block.mw > 0 ? taken[t][0] / block.mw : 0));
    plan.renewables = scenario.renewables.map(({ name, minMw = 0, maxMw }) => ({
      name,
      mw: shares.map((share, t) => tidy(seriesAt(minMw, t) + share * (seriesAt(maxMw, t) - seriesAt(minMw, t)))),
    }));
  },

  limits: (scenario) => ({
    more: [],
    less: (scenario.renewables ?? []).map(({ name, minMw }, k) => ({
      label: `Minimum output of ${name}`,
      path: ['renewables', k, 'minMw'],
      series: minMw,
    })),
  }),

  words: { more: 'renewables', less: 'the renewables that cannot be curtailed' },
};
