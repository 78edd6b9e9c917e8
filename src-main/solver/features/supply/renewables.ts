import { seriesAt, type Scenario } from '../../../model/case';
import { tidy } from '../../math/vectors';
import type { Block, Source } from './source';

function periodOf({ renewables = [] }: Scenario, t: number) {
  const plants = renewables.map(({ minMw = 0, maxMw, costPerMwh = 0 }) => ({
    mw: seriesAt(minMw, t),
    freeMw: seriesAt(maxMw, t) - seriesAt(minMw, t),
    price: seriesAt(costPerMwh, t),
  }));
  const byPrice = new Map<number, Block & { index: number }>();
  const blockOf = plants.map(({ freeMw, price }) => {
    const block = byPrice.get(price) ?? { mw: 0, price, index: byPrice.size };
    block.mw += freeMw;
    byPrice.set(price, block);
    return block;
  });
  return { plants, blockOf, blocks: [...byPrice.values()] };
}

/** Renewables of one price are one block, and share its curtailment in proportion. */
export const renewables: Source = {
  offerIn(scenario, t) {
    const { plants, blocks } = periodOf(scenario, t);
    return { fixed: plants, gives: blocks, takes: [] };
  },

  writeTo(plan, scenario, uses) {
    if (!scenario.renewables?.length) return;
    const byPeriod = uses.map(({ gives }, t) => {
      const { plants, blockOf } = periodOf(scenario, t);
      return plants.map(({ mw, freeMw }, k) =>
        tidy(freeMw > 0 ? mw + (gives[blockOf[k].index] / blockOf[k].mw) * freeMw : mw),
      );
    });
    plan.renewables = scenario.renewables.map(({ name }, k) => ({ name, mw: byPeriod.map((mw) => mw[k]) }));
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
