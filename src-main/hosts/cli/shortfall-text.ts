import type { Case } from '../../model/case';
import { usualShortfallPrice } from '../../model/case/plan-anyway';
import type { Result } from '../../model/result';
import { describeShortfall, describeUnmet, unmetLabel } from '../../model/result/unmet-words';
import { timeGrid } from '../../model/time';
import { formatMoney, formatNumber } from '../../model/words';
import { textTable } from './text-table';

/** The whole shortfall of an infeasible case, in paragraphs. Its table has a line for each period that misses. */
export function shortfallText(solved: Case, { shortfall }: Result, width: number): string[] {
  if (!shortfall) return [];
  const { plant, scenario } = solved;
  const times = timeGrid(scenario).filter((_, period) => shortfall.unmet.some(({ mw }) => mw[period] > 0));
  const keys = [
    { title: 'Period', cells: times.map(({ period }) => String(period)) },
    ...(scenario.start ? [{ title: 'Time', cells: times.map(({ label }) => label) }] : []),
  ];
  const columns = shortfall.unmet.map((line) => ({
    title: `${unmetLabel(line)} (MW)`,
    cells: times.map(({ period }) => formatNumber(line.mw[period - 1])),
  }));
  const price = formatMoney(usualShortfallPrice(solved), plant.currency, 0);
  return [
    [
      `The whole shortfall. ${describeShortfall(shortfall)}`,
      ...shortfall.unmet.map((line) => describeUnmet(line, scenario)),
    ].join('\n'),
    textTable(keys, columns, width),
    `To plan anyway, add --plan-anyway: a MWh unserved then costs ${price}, or what --shortfall-price gives.`,
  ];
}
