import { periodHours } from '../basics/series';
import { spansWhere } from '../basics/spans';
import { sum } from '../basics/sum';
import type { Scenario } from '../case';
import { shortfallPrices } from '../case/plan-anyway';
import type { Unmet } from '../declarations/unmet';
import { inSpan } from '../time/period-words';
import { countOf, formatMoney, formatMw, formatMwh, formatNumber, listOf } from '../words';
import type { Shortfall } from './index';

const SPANS_QUOTED = 3;

/** A small miss must not read as none. */
const decimalsFor = (amount: number) => (amount < 1 ? 3 : 1);
const mwText = (mw: number) => formatMw(mw, decimalsFor(mw));

export const UNMET_MARKS: Record<Unmet['kind'], string> = {
  demand: 'Demand unserved',
  surplus: 'Surplus',
  reserve: 'Reserve short',
  product: 'Reserve short',
};

/** As in "Demand unserved". Undefined for a plan that meets all that is asked. */
export function markOf(unmet: Unmet[] = []): string | undefined {
  return unmet.length > 0 ? UNMET_MARKS[unmet[0].kind] : undefined;
}

/** As in "Demand unserved" or "Primary short". */
export function unmetLabel({ kind, name }: Unmet): string {
  return kind === 'product' ? `${name} short` : UNMET_MARKS[kind];
}

/** As in "Demand unserved: 70 MWh in periods 3 to 4, at most 50 MW." */
export function describeUnmet(line: Unmet, scenario: Scenario): string {
  const { kind, mw } = line;
  const spans = spansWhere(mw.length, (period) => mw[period] > 0);
  const missed = mw.filter((value) => value > 0);
  const when =
    spans.length > SPANS_QUOTED
      ? `in ${countOf(missed.length, 'period')}`
      : listOf(spans.map(({ from, to }) => inSpan(scenario, from, to)));
  const most = mwText(Math.max(...missed));
  const mwh = sum(mw) * periodHours(scenario);
  if (kind === 'reserve' || kind === 'product')
    return `${unmetLabel(line)}: ${missed.length > 1 ? 'up to ' : ''}${most} ${when}.`;
  return `${unmetLabel(line)}: ${formatMwh(mwh, decimalsFor(mwh))} ${when}, at most ${most}.`;
}

/** All that a plan misses, in sentences. Empty where it misses nothing. */
export function describeAllUnmet(unmet: Unmet[] = [], scenario: Scenario): string {
  return unmet.map((line) => describeUnmet(line, scenario)).join(' ');
}

/** What a plan misses in one period from 0, as in "Demand unserved: 50 MW". */
export function unmetIn(unmet: Unmet[], period: number): string[] {
  return unmet.flatMap((line) => (line.mw[period] > 0 ? `${unmetLabel(line)}: ${mwText(line.mw[period])}` : []));
}

export function describeShortfall({ isLeast }: Shortfall): string {
  return isLeast
    ? 'What the nearest plan misses. It may fall short sooner than it must, to miss less in all.'
    : 'What the nearest plan found in the time misses. Another may miss less.';
}

export function describeShortfallPrices(pricePerMwh: number, currency?: string): string {
  const { demand, surplus, reserve } = shortfallPrices(pricePerMwh);
  const money = (price: number) =>
    Number.isInteger(price) ? formatMoney(price, currency, 0) : `${formatNumber(price)} ${currency ?? ''}`.trim();
  return `A MWh unserved costs ${money(demand)}, a MW of reserve short ${money(reserve)} an hour, and a MWh of surplus ${money(surplus)}, where the scenario has no price of its own.`;
}
