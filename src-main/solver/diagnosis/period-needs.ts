import { seriesAt, type Scenario } from '../../model/case';

/** What one period asks of the units, once renewables and the market have done all they can. */
export interface PeriodNeeds {
  /** Counted from 0. */
  period: number;
  demandMw: number;
  reserveMw: number;
  /** The units together must give at least this, and at most that. Either may be infinite. */
  leastMw: number;
  mostMw: number;
}

export function periodNeeds(
  { demandMw: demand, reserve, renewables = [], market }: Scenario,
  period: number,
): PeriodNeeds {
  const demandMw = demand[period];
  let leastMw = demandMw - (market?.buy ? seriesAt(market.buy.limitMw ?? Infinity, period) : 0);
  let mostMw = demandMw + (market?.sell ? seriesAt(market.sell.limitMw ?? Infinity, period) : 0);
  for (const { minMw = 0, maxMw } of renewables) {
    leastMw -= seriesAt(maxMw, period);
    mostMw -= seriesAt(minMw, period);
  }
  const reserveMw = (demandMw * (reserve?.percent ?? 0)) / 100 + seriesAt(reserve?.mw ?? 0, period);
  return { period, demandMw, reserveMw, leastMw, mostMw };
}
