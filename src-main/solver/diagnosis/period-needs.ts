import type { Scenario } from '../../model/case';
import { reserveNeedMw } from '../features/reserve';
import { supplyRange } from '../features/supply';

/** What one period asks of the units, once the other sources have done all they can. */
export interface PeriodNeeds {
  /** Counted from 0. */
  period: number;
  demandMw: number;
  reserveMw: number;
  /** The units together must give at least this, and at most that. Either may be infinite. */
  leastMw: number;
  mostMw: number;
}

export function periodNeeds(scenario: Scenario, period: number): PeriodNeeds {
  const demandMw = scenario.demandMw[period];
  const { leastMw, mostMw } = supplyRange(scenario, period);
  return {
    period,
    demandMw,
    reserveMw: reserveNeedMw(scenario, period),
    leastMw: demandMw - mostMw,
    mostMw: demandMw - leastMw,
  };
}
