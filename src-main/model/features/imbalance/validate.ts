import type { Partly, Report } from '../../basics/partly';
import { seriesAt, type Series } from '../../basics/series';
import { spansWhere } from '../../basics/spans';
import { formatGiven, listOf, periodSpan } from '../../words';
import type { ImbalanceScenario } from './schema';

const valueIn = (series: Partly<Series> | undefined, period: number) =>
  (Array.isArray(series) ? series[period] : series) ?? NaN;

/** Being paid more to take power than it costs to spill it would earn without end. */
export function validateSurplus({ imbalance, market, demandMw = [] }: Partly<ImbalanceScenario>, report: Report): void {
  const { surplusPrice } = imbalance ?? {};
  if (market?.buy?.limitMw !== undefined) return;
  const path = ['scenario', 'imbalance', 'surplusPrice'];
  for (const period of demandMw.keys()) {
    const [cost, paid] = [valueIn(surplusPrice, period), -valueIn(market?.buy?.price, period)];
    if (!(paid > cost)) continue;
    const text = (when: string) =>
      `is ${formatGiven(cost)}, but ${when}a purchase without a limit is paid ${formatGiven(paid)} a MWh, so buying ` +
      'and spilling would earn without end; limit the purchases, or raise this price';
    if (!Array.isArray(surplusPrice)) return report(path, text(`in period ${period + 1} `));
    report([...path, period], text(''));
  }
}

export function warnOfCheapShortfall({ scenario }: { scenario: ImbalanceScenario }, report: Report): void {
  const [shortPrice, salePrice] = [scenario.imbalance?.shortPrice, scenario.market?.sell?.price];
  if (shortPrice === undefined || salePrice === undefined) return;
  const spans = spansWhere(
    scenario.demandMw.length,
    (period) => scenario.demandMw[period] > 0 && seriesAt(shortPrice, period) < seriesAt(salePrice, period),
  );
  if (spans.length === 0) return;
  const when = listOf(spans.map(({ from, to }) => periodSpan(from, to)));
  report(
    ['scenario', 'imbalance', 'shortPrice'],
    `is below the sale price in ${when}, so the plan may leave demand unserved in order to sell`,
  );
}
