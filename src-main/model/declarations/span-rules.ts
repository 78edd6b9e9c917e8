import type { CasePath } from '../basics/fault';
import type { Report } from '../basics/partly';
import type { Span } from '../basics/spans';
import { countOf } from '../words';

/** Reports the ends of the entry at a path where they are no span of a horizon of so many periods. */
export function checkSpan(
  { from = NaN, to = NaN }: Partial<Span>,
  periods: number,
  path: CasePath,
  report: Report,
): void {
  const horizon = `but the scenario has ${countOf(periods, 'period')}`;
  if (from > periods) report([...path, 'from'], `is ${from}, ${horizon}`);
  if (to > periods) report([...path, 'to'], `is ${to}, ${horizon}`);
  else if (to < from) report([...path, 'to'], `is ${to}, before the first period, ${from}`);
}
