import { periodHours, type Scenario } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { blocksTaken, StackedResource } from '../../problem/stacked-resource';
import { imbalance } from './imbalance';
import { market } from './market';
import { renewables } from './renewables';
import { totalMw, type Offer, type Source, type Use } from './source';

/** At equal prices, an earlier source gives first, and a later one takes last. */
export const SOURCES: Source[] = [renewables, market, imbalance];

/** Keeps the size that is given to an unlimited block from ever binding. */
const SPARE_MW = 1;

interface PowerRange {
  leastMw: number;
  mostMw: number;
}

/** The least and the most that all sources can give together in a period. Either may be infinite. */
export function supplyRange(scenario: Scenario, t: number): PowerRange {
  const offers = SOURCES.map((source) => source.offerIn(scenario, t));
  const total = (side: keyof Offer) => totalMw(offers.flatMap((offer) => offer[side]));
  return { leastMw: total('fixed') - total('takes'), mostMw: total('fixed') + total('gives') };
}

/** All that is not scheduled, as one resource with a merit order in each period. */
export const supply: Feature = {
  resources({ scenario }, rows, earlier) {
    const scheduled = earlier.filter((resource) => resource.kind === 'scheduled');
    const plant = {
      leastMw: scheduled.reduce((sum, resource) => sum + resource.leastMw, 0),
      mostMw: scheduled.reduce((sum, resource) => sum + resource.maxMw, 0),
    };
    const stacks = scenario.demandMw.map((demandMw, t) => {
      const offers = SOURCES.map((source) => source.offerIn(scenario, t));
      return { rows: rows.demandRows(t), ...meritOrder(ofUsefulSize(offers, demandMw, plant), periodHours(scenario)) };
    });
    return [
      new StackedResource(rows, stacks, (plan, { mw }) => {
        const uses = SOURCES.map(() => stacks.map((): Use => ({ gives: [], takes: [] })));
        stacks.forEach((stack, t) =>
          blocksTaken(stack, mw[t]).forEach((usedMw, k) => {
            const { source, side, index, mw: widthMw } = stack.blocks[k];
            uses[source][t][side][index] = side === 'gives' ? usedMw : widthMw - usedMw;
          }),
        );
        SOURCES.forEach((source, s) => source.writeTo(plan, scenario, uses[s]));
      }),
    ];
  },
};

/**
 * A block need never give more than can be taken by the demand, the plant and the blocks that pay more than it costs; and
 * likewise for one that takes. Validation refuses a gain from passing power between two unlimited blocks.
 */
function ofUsefulSize(offers: Offer[], demandMw: number, plant: PowerRange): Offer[] {
  const takes = offers.flatMap((offer) => offer.takes);
  const giving = offers.map((offer) =>
    offer.gives.map(({ mw, price }) => {
      const paidMw = totalMw(takes.filter((block) => block.price > price));
      return { mw: Math.min(mw, demandMw - plant.leastMw + paidMw + SPARE_MW), price };
    }),
  );
  const fixedMw = totalMw(offers.flatMap((offer) => offer.fixed));
  return offers.map((offer, source) => ({
    fixed: offer.fixed,
    gives: giving[source],
    takes: offer.takes.map(({ mw, price }) => {
      const cheaperMw = totalMw(giving.flat().filter((block) => block.price <= price));
      return { mw: Math.min(mw, plant.mostMw + fixedMw + cheaperMw + SPARE_MW), price };
    }),
  }));
}

/** The offers of one period as one stack, which begins with all taken that can be. Its blocks remember their source. */
function meritOrder(offers: Offer[], hours: number) {
  const blocks = offers.flatMap((offer, source) =>
    (['takes', 'gives'] as const).flatMap((side) =>
      offer[side].map(({ mw, price }, index) => ({ mw, price: price * hours, source, side, index })),
    ),
  );
  const base = offers.flatMap(({ fixed, takes }) => [...fixed, ...takes.map(({ mw, price }) => ({ mw: -mw, price }))]);
  return {
    baseMw: totalMw(base),
    baseCost: base.reduce((sum, { mw, price }) => sum + mw * (price * hours), 0),
    blocks: blocks.filter((block) => block.mw > 0).sort((a, b) => a.price - b.price),
  };
}
