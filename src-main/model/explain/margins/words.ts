import type { Scenario } from '../../case';
import { listOf, periodSpan } from '../../words';
import { earnersOf, type Margins, type RunMargin } from './index';

/** At what prices the margins are reckoned. */
export function describeValuation(margins: Margins, { market }: Scenario): string {
  const { unpriced } = margins;
  const when = listOf(unpriced.map(({ from, to }) => periodSpan(from, to)));
  return [
    `Energy is valued at ${energyWords(market)}.`,
    unpriced.length > 0 &&
      `That price is undefined in ${when}, where the highest incremental cost of a running unit stands in.`,
    hasReserveRevenue(margins) && 'Reserve sales are shared by what each holds.',
    earnersOf(margins).note,
  ]
    .filter(Boolean)
    .join(' ');
}

function energyWords({ buy, sell }: Scenario['market'] = {}): string {
  if (!buy || !sell) return buy || sell ? `the market's ${buy ? 'purchase' : 'sale'} price` : 'the marginal price';
  if (JSON.stringify(buy.price) === JSON.stringify(sell.price)) return "the market's price";
  return (
    "the market's sale price while the plant sells, its purchase price while it buys, " +
    'and otherwise the marginal price, kept between the two'
  );
}

export function hasReserveRevenue(margins: Margins): boolean {
  return earnersOf(margins).earners.some(({ reserveRevenue }) => Math.abs(reserveRevenue) >= 0.005);
}

export const BREAK_EVEN_NOTE =
  "The break-even price is a run's cost, with its start and stop, over its energy. Only what lies within the horizon counts.";

/** Which ends of a run lie outside the horizon; empty for a whole run. */
export function describeOpenEnds({ starts, stops }: RunMargin): string {
  if (starts) return stops ? '' : 'Runs on';
  return stops ? 'Already on' : 'On throughout';
}
