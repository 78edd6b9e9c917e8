import type { Scenario } from '../../../model/case';
import { sum } from '../../../model/basics/sum';
import { reserveNeedMw } from '../../features/reserve';
import { SOURCES, supplyRange } from '../../features/supply';
import type { Field } from '../reason';
import type { StoreReach } from './store-reach';

/** What one period asks of the units, once the other sources have done all they can. */
export interface PeriodNeeds {
  /** Counted from 0. */
  period: number;
  demandMw: number;
  reserveMw: number;
  /** The units together must give at least this, and at most that. Either may be infinite. */
  leastMw: number;
  mostMw: number;
  /** What has helped to give more, or to take it away, in words; and the stores' inputs that limit it. */
  helpers: (side: 'more' | 'less') => { words: string[]; fields: Field[] };
}

const STORE_WORDS = { more: 'stores', less: 'charging' };

export function periodNeeds(scenario: Scenario, period: number, stores: StoreReach[]): PeriodNeeds {
  const demandMw = scenario.demandMw[period];
  const { leastMw, mostMw } = supplyRange(scenario, period);
  const helpers = (side: 'more' | 'less') => {
    const helping = SOURCES.filter((source) => {
      const { fixed, gives, takes } = source.offerIn(scenario, period);
      return [...fixed, ...(side === 'more' ? gives : takes)].some(({ mw }) => mw > 0);
    });
    const storesHelp = stores.some((store) => (side === 'more' ? store.mostMw > 0 : store.leastMw < 0));
    return {
      words: [...helping.flatMap(({ words }) => words?.[side] ?? []), ...(storesHelp ? [STORE_WORDS[side]] : [])],
      fields: stores.flatMap((store) => store.fields(side)),
    };
  };
  return {
    period,
    demandMw,
    reserveMw: scenario.reserve?.shortfallPrice === undefined ? reserveNeedMw(scenario, period) : 0,
    leastMw: demandMw - mostMw - sum(stores.map((store) => store.mostMw)),
    mostMw: demandMw - leastMw - sum(stores.map((store) => store.leastMw)),
    helpers,
  };
}
