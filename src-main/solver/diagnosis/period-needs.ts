import type { Scenario } from '../../model/case';
import { reserveNeedMw } from '../features/reserve';
import { SOURCES } from '../features/supply';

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
  const needs = { period, demandMw, reserveMw: reserveNeedMw(scenario, period), leastMw: demandMw, mostMw: demandMw };
  for (const source of SOURCES) {
    const { leastMw, mostMw } = source.rangeIn(scenario, period);
    needs.leastMw -= mostMw;
    needs.mostMw -= leastMw;
  }
  return needs;
}
