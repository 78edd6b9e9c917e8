import type { CasePath } from '../basics/fault';
import type { Partly, Report } from '../basics/partly';
import type { Series } from '../basics/series';
import { formatNumber } from '../words';

interface SeriesPair {
  low: Partly<Series> | undefined;
  high: Partly<Series> | undefined;
  /** The path of the low one. */
  path: CasePath;
  highName: string;
}

/** Reports each period in which one series lies above another; the first alone, where it is a single number. */
export function checkNotAbove({ low, high, path, highName }: SeriesPair, periods: number, report: Report): void {
  for (let period = 0; period < periods; period++) {
    const [value, most] = [low, high].map((series) => (Array.isArray(series) ? series[period] : series) ?? NaN);
    if (!(value > most)) continue;
    const text = `is ${formatNumber(value, 6)}, above the ${highName} of ${formatNumber(most, 6)}`;
    if (!Array.isArray(low)) return report(path, `${text} in period ${period + 1}`);
    report([...path, period], text);
  }
}
