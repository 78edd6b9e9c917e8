import { seriesAt, type Scenario } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { periodicRows, RESERVE } from '../../problem/rows';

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
};
