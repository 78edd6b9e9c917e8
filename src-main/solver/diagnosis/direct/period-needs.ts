import type { Scenario } from '../../../model/case';
import { sum } from '../../../model/basics/sum';
import { reserveNeedMw } from '../../features/reserve';
import { SOURCES, supplyRange } from '../../features/supply';
import type { Field } from '../reason';

/** What one period asks of the units, once the other sources have done all they can. */
export interface PeriodNeeds {
  /** Counted from 0. */
  period: number;
  demandMw: number;
  reserveMw: number;
  /** The units together must give at least this, and at most that. Either may be infinite. */
  leastMw: number;
  mostMw: number;
  /** What has helped to give more, or to take it away, in words; and the inputs that limit it. */
  helpers: (side: 'more' | 'less') => { words: string[]; fields: Field[] };
}

/** Something beside the units whose range in a period depends on the periods before it. */
export interface OtherReach {
  leastMw: number;
  mostMw: number;
  /** What a sentence calls its help. */
  words: Record<'more' | 'less', string>;
  fields(side: 'more' | 'less'): Field[];
}

export function periodNeeds(scenario: Scenario, period: number, others: OtherReach[]): PeriodNeeds {
  const demandMw = scenario.demandMw[period];
  const { leastMw, mostMw } = supplyRange(scenario, period);
  const helpers = (side: 'more' | 'less') => {
    const helping = SOURCES.filter((source) => {
      const { fixed, gives, takes } = source.offerIn(scenario, period);
      return [...fixed, ...(side === 'more' ? gives : takes)].some(({ mw }) => mw > 0);
    });
    const helpingToo = others.filter((other) => (side === 'more' ? other.mostMw > 0 : other.leastMw < 0));
    return {
      words: [
        ...helping.flatMap(({ words }) => words?.[side] ?? []),
        ...new Set(helpingToo.map(({ words }) => words[side])),
      ],
      fields: others.flatMap((other) => other.fields(side)),
    };
  };
  return {
    period,
    demandMw,
    reserveMw: scenario.reserve?.shortfallPrice === undefined ? reserveNeedMw(scenario, period) : 0,
    leastMw: demandMw - mostMw - sum(others.map((other) => other.mostMw)),
    mostMw: demandMw - leastMw - sum(others.map((other) => other.leastMw)),
    helpers,
  };
}
