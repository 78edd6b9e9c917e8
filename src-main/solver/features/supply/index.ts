import { periodHours, type Scenario } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import type { Stack } from '../../problem/resource';
import { blocksTaken, StackedResource } from '../../problem/stacked-resource';
import { market } from './market';
import { renewables } from './renewables';
import type { Offer, PowerRange, Source } from './source';

/** At equal prices, an earlier source gives first. */
export const SOURCES: Source[] = [renewables, market];

/** Keeps the size that is given to an unlimited source from ever binding. */
const SPARE_MW = 1;

/** All that is not scheduled, as one resource with a merit order in each period. */
export const supply: Feature = {
  resources(input, rows, earlier) {
    const { scenario } = input;
    const scheduled = earlier.filter((resource) => resource.kind === 'scheduled');
    const plant = {
      leastMw: scheduled.reduce((sum, resource) => sum + resource.leastMw, 0),
      mostMw: scheduled.reduce((sum, resource) => sum + resource.maxMw, 0),
    };
    const offers = SOURCES.map((source) =>
      scenario.demandMw.map((_, t) => source.offerIn(scenario, t, usefulRange(source, scenario, t, plant))),
    );
    const stacks = scenario.demandMw.map((_, t) => ({
      rows: rows.demandRows(t),
      ...meritOrder(
        offers.map((ofSource) => ofSource[t]),
        periodHours(scenario),
      ),
    }));
    return [
      new StackedResource(rows, stacks, (plan, { mw }) => {
        const taken = offers.map((ofSource) => ofSource.map(({ blocks }) => blocks.map(() => 0)));
        stacks.forEach((stack, t) =>
          blocksTaken(stack, mw[t]).forEach((takenMw, k) => {
            const { source, block } = stack.blocks[k];
            taken[source][t][block] = takenMw;
          }),
        );
        SOURCES.forEach((source, s) => source.writeTo(plan, input, offers[s], taken[s]));
      }),
    ];
  },
};

/**
 * A source need never give more than demand and all the others can take, nor take more than they can give. Validation
 * sees to it that nothing is gained by passing power from one unlimited side to another, so those are left out.
 */
function usefulRange(source: Source, scenario: Scenario, t: number, plant: PowerRange): PowerRange {
  const others = [plant, ...SOURCES.filter((other) => other !== source).map((other) => other.rangeIn(scenario, t))];
  const total = (mwOf: (range: PowerRange) => number) =>
    others.map(mwOf).reduce((sum, mw) => sum + (mw > 0 && mw < Infinity ? mw : 0), 0);
  return {
    leastMw: -total((range) => range.mostMw) - SPARE_MW,
    mostMw: scenario.demandMw[t] + total((range) => -range.leastMw) + SPARE_MW,
  };
}

/** The offers of one period as one stack, whose blocks remember where they came from. */
function meritOrder(offers: Offer[], hours: number) {
  const blocks = offers.flatMap((offer, source) =>
    offer.blocks.map(({ mw, price }, block) => ({ mw, price: price * hours, source, block })),
  );
  return {
    baseMw: offers.reduce((sum, offer) => sum + offer.baseMw, 0),
    baseCost: offers.reduce((sum, offer) => sum + offer.baseCostPerHour * hours, 0),
    blocks: blocks.filter((block) => block.mw > 0).sort((a, b) => a.price - b.price),
  } satisfies Omit<Stack, 'rows'>;
}
