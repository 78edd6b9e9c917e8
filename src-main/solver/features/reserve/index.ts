import { periodHours, seriesAt, type Scenario } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { isAsked, periodicRows, RESERVE } from '../../problem/rows';
import { StackedResource } from '../../problem/stacked-resource';

export function reserveNeedMw({ demandMw, reserve }: Scenario, t: number): number {
  return (demandMw[t] * (reserve?.percent ?? 0)) / 100 + seriesAt(reserve?.mw ?? 0, t);
}

export const reserve: Feature = {
  rows({ scenario }) {
    const reachableMw = scenario.demandMw.map((demandMw, t) => {
      const reserveMw = reserveNeedMw(scenario, t);
      return reserveMw > 0 ? demandMw + reserveMw : -Infinity;
    });
    return [periodicRows(RESERVE, reachableMw)];
  },

  /** What is not held, where that has a price. A plan need not name it, since it follows from the outputs. */
  resources({ scenario }, rows) {
    const price = scenario.reserve?.shortfallPrice;
    if (price === undefined) return [];
    const stacks = rows
      .of(RESERVE)
      .filter(isAsked)
      .map((row) => {
        const block = {
          mw: reserveNeedMw(scenario, row.from),
          price: seriesAt(price, row.from) * periodHours(scenario),
        };
        return { rows: [row], baseMw: 0, baseCost: 0, blocks: [block] };
      });
    return stacks.length > 0 ? [new StackedResource(rows, stacks)] : [];
  },
};
