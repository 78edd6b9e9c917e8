import type { Ending, Result, Status } from './index';
import { SMALLEST_GAP, type Method } from '../options/solve-options';
import { formatNumber, formatMoney } from '../words';

export { COST_KIND_LABELS } from '../features/plan-rules';
export { describeHold, HOLD_WORDS } from '../features/thermal/hold-words';

/** A gap as a percentage of two digits, rounded up so that it never claims more than was proven. */
export function formatGap(gap: number): string {
  if (gap <= 0) return '0%';
  if (gap < SMALLEST_GAP) return `<${formatGap(SMALLEST_GAP)}`;
  const percent = gap * 100;
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(percent)), 0), 5);
  const scale = 10 ** decimals;
  return `${formatNumber(Math.ceil(percent * scale - 1e-9) / scale, decimals)}%`;
}

export const METHOD_LABELS: Record<Method, string> = { fmsg: 'F-MSG', lr: 'Lagrangian relaxation', milp: 'MILP' };

export const STATUS_LABELS: Record<Status, string> = {
  optimal: 'Optimal',
  feasible: 'Feasible',
  infeasible: 'Infeasible',
  'no-solution': 'No plan found',
};

const ENDING_CLAUSES: Record<Ending, string> = {
  proof: 'the run ended',
  'time-limit': 'the time limit was reached',
  stopped: 'the run was stopped',
  exhausted: 'the method had nothing left to try',
  'solver-failure': 'the solver failed',
};

export function describeStatus({ status, ending }: Pick<Result, 'status' | 'ending'>): string {
  const why = ENDING_CLAUSES[ending ?? 'proof'];
  if (status === 'optimal') return 'A checked plan, proven within the gap asked for.';
  if (status === 'feasible') return `A checked plan, but ${why} before the gap asked for was proven.`;
  if (status === 'infeasible') return 'No plan can meet every rule of this case.';
  return `No plan was found before ${why}. One may still exist.`;
}

/** The proven gap in plain words; empty for a run without a plan. */
export function describeGap(result: Pick<Result, 'cost' | 'lowerBound' | 'gap'>, currency?: string): string {
  const { cost, lowerBound, gap } = result;
  if (cost === undefined) return '';
  if (lowerBound === undefined || gap === undefined) return 'No bound was proven, so a cheaper plan may exist.';
  const savingInCents = (cost - lowerBound) * 100;
  const isProfit = cost < 0;
  if (savingInCents < 1)
    return `Proven the best: no plan ${isProfit ? 'earns more' : 'is cheaper'} by even ${formatMoney(0.01)}.`;
  const saving = formatMoney(Math.ceil(savingInCents - 1e-6) / 100, currency);
  const gain = isProfit ? `add more than ${saving} to the profit` : `save more than ${saving}`;
  return `Proven within ${formatGap(Math.max(gap, SMALLEST_GAP))} of the best: no plan can ${gain}.`;
}
