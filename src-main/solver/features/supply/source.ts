import type { CasePath, Scenario, Series } from '../../../model/case';
import type { Plan } from '../../../model/plan';

/** So many MW, which may be Infinity, at a price a MWh. */
export interface Block {
  mw: number;
  price: number;
}

/** What a source offers in one period: what it gives in any case, what it can give at a cost, and what it pays to take. */
export interface Offer {
  fixed: Block[];
  gives: Block[];
  takes: Block[];
}

/** The MW in use of each block of an offer. */
export type Use = Record<'gives' | 'takes', number[]>;

/** A way to bring power in or take it out in which each period stands alone. */
export interface Source {
  offerIn(scenario: Scenario, t: number): Offer;
  writeTo(plan: Plan, scenario: Scenario, uses: Use[]): void;
  /** The inputs that could let it give more, and less, to name where a period cannot be met. */
  limits(scenario: Scenario): Record<'more' | 'less', { label: string; path: CasePath; series?: Series }[]>;
  /** What it has done to help, as in "after 20 MW of purchases" and "after sales". */
  words?: Record<'more' | 'less', string>;
}

export const totalMw = (blocks: Block[]) => blocks.reduce((sum, block) => sum + block.mw, 0);

/** For a source with a block on either side. Where the two prices are equal, using both costs nothing, and means nothing. */
export const netGivenMw = ({ gives: [givenMw = 0], takes: [takenMw = 0] }: Use) => givenMw - takenMw;
