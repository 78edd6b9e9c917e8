import type { Case, CasePath, Scenario, Series } from '../../../model/case';
import type { Plan } from '../../../model/plan';

/** What a source offers in one period: `baseMw`, negative where it takes power, and then each block. Prices are a MWh. */
export interface Offer {
  baseMw: number;
  baseCostPerHour: number;
  blocks: { mw: number; price: number }[];
}

/** The least and the most power in a period. Either may be infinite. */
export interface PowerRange {
  leastMw: number;
  mostMw: number;
}

/** A way to bring power in or take it out in which each period stands alone. */
export interface Source {
  rangeIn(scenario: Scenario, t: number): PowerRange;
  /** `useful` is the finite range outside which nothing else could balance it. */
  offerIn(scenario: Scenario, t: number, useful: PowerRange): Offer;
  /** `taken` holds, for each period, the MW in use of each block of its offer. */
  writeTo(plan: Plan, input: Case, offers: Offer[], taken: number[][]): void;
  /** The inputs that could let it give more, and less, to name where a period cannot be met. */
  limits(scenario: Scenario): Record<'more' | 'less', { label: string; path: CasePath; series?: Series }[]>;
  /** What it has done to help, as in "after 20 MW of purchases" and "after sales". */
  words: Record<'more' | 'less', string>;
}
