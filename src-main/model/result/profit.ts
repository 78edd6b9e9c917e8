import { formatMoney } from '../words';

/** How a table, a chart or a sentence speaks of totals. Results and files always hold costs. */
export interface Terms {
  noun: 'cost' | 'profit';
  title: 'Cost' | 'Profit';
  /** What no plan can beat. */
  bound: 'bound' | 'ceiling';
  /** Turns a cost, a part of one or a change of one into these terms. */
  sign: 1 | -1;
}

export const COST_TERMS: Terms = { noun: 'cost', title: 'Cost', bound: 'bound', sign: 1 };
const PROFIT_TERMS: Terms = { noun: 'profit', title: 'Profit', bound: 'ceiling', sign: -1 };

/** Profit, where every total that is known is one. */
export function termsOf(costs: (number | null | undefined)[]): Terms {
  const known = costs.filter((cost) => typeof cost === 'number');
  return known.length > 0 && known.every((cost) => cost < 0) ? PROFIT_TERMS : COST_TERMS;
}

/** A total under a heading in these terms. One that goes against the heading says so, as in "1,200.00 EUR profit". */
export function formatTotal(cost: number, currency?: string, terms = COST_TERMS): string {
  const amount = formatMoney(Math.abs(cost), currency);
  if (cost * terms.sign > -0.005) return amount;
  return `${amount} ${terms.noun === 'cost' ? 'profit' : 'loss'}`;
}

/** The words for a change between two plans, as in "earns … less". They earn if either makes a profit. */
export function changeWords({ before, after, change }: Record<'before' | 'after' | 'change', number>): {
  verb: string;
  direction: 'more' | 'less';
} {
  const earns = after < 0 || before < 0;
  return { verb: earns ? 'earns' : 'costs', direction: change > 0 !== earns ? 'more' : 'less' };
}

/** Where a change between two optima is proven to lie, in these terms. */
export function rangeIn({ sign }: Terms, { least, most }: { least: number; most: number }): [number, number] {
  return sign > 0 ? [least, most] : [-most, -least];
}
