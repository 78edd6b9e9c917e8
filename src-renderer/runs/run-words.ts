import type { Progress } from '../../src-main/model/result';
import { formatTotal, type Terms } from '../../src-main/model/result/profit';
import { relativeGap } from '../../src-main/model/options/solve-options';
import { formatFixed, formatMoney, formatNumber } from '../../src-main/model/words';
import { UNMET_MARKS } from '../../src-main/model/result/unmet-words';
import { formatGap, STATUS_LABELS } from '../../src-main/model/result/words';
import type { RunState, RunSummary } from '../api';

export const NO_VALUE = '–';

export type Tone = 'success' | 'warning' | 'danger' | 'info';

export const STATE_LABELS: Record<Exclude<RunState, 'finished'>, string> = {
  queued: 'Waiting',
  running: 'Solving',
  failed: 'Failed',
  interrupted: 'Interrupted',
  cancelled: 'Cancelled',
};

/** How a run stands, in a word or two. A plan that misses anything is never just "Optimal". */
export function outcomeOf(run: RunSummary): { label: string; tone: Tone } {
  const standing = standingOf(run);
  if (!run.unmet || run.state === 'running') return standing;
  const mark = UNMET_MARKS[run.unmet];
  return { label: standing.tone === 'success' ? mark : `${mark}, ${standing.label.toLowerCase()}`, tone: 'danger' };
}

function standingOf({ state, status, ending }: RunSummary): { label: string; tone: Tone } {
  if (state === 'failed') return { label: STATE_LABELS[state], tone: 'danger' };
  if (state !== 'finished') return { label: STATE_LABELS[state], tone: state === 'interrupted' ? 'warning' : 'info' };
  if (status === 'optimal') return { label: STATUS_LABELS[status], tone: 'success' };
  if (status === 'infeasible') return { label: STATUS_LABELS[status], tone: 'danger' };
  return { label: ending === 'stopped' ? 'Stopped' : STATUS_LABELS[status ?? 'no-solution'], tone: 'warning' };
}

export function moneyText(value: number | null | undefined, currency?: string | null): string {
  return value == null ? NO_VALUE : formatMoney(value, currency ?? undefined);
}

/** A plan's cost or bound, which is never shown as a negative cost. */
export function totalText(cost: number | null | undefined, currency?: string | null, terms?: Terms): string {
  return cost == null ? NO_VALUE : formatTotal(cost, currency ?? undefined, terms);
}

/** What a run's orders cost. Its look-ahead is left out, so that it compares with any other plan of the day. */
export const orderedCostText = ({ keptCost, cost, currency }: RunSummary) => totalText(keptCost ?? cost, currency);

/** As in "+1.71 USD". */
export function changeText(change: number, currency?: string | null): string {
  return (change >= 0.005 ? '+' : '') + moneyText(change, currency);
}

/** As in "+2.5%" or "-0.0034%". */
export function percentChangeText(fraction: number): string {
  const percent = formatNumber(fraction * 100, Math.abs(fraction) < 0.001 ? 4 : 2);
  return `${fraction > 0 && percent !== '0' ? '+' : ''}${percent}%`;
}

export function gapText(gap: number | null | undefined): string {
  return gap == null ? NO_VALUE : formatGap(gap);
}

export function secondsText(seconds: number | null | undefined): string {
  return seconds == null ? NO_VALUE : `${formatFixed(seconds, seconds < 10 ? 2 : 1)} s`;
}

export function gapOf({ cost, lowerBound }: Partial<Progress> = {}): number | undefined {
  return cost === undefined || lowerBound === undefined ? undefined : relativeGap(cost, lowerBound);
}

const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A stored moment on this computer's clock. */
export function momentText(iso: string): string {
  return MOMENT.format(new Date(iso));
}

export const runPath = (id: number) => `/runs/${id}`;
export const comparePath = (beforeId: number, afterId: number) => `/compare?before=${beforeId}&after=${afterId}`;
