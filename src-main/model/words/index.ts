import { inShownMark } from './shown-mark';

function fixedWithPoint(value: number, decimals: number): string {
  // Not Intl.NumberFormat: loading its data would be a tenth of a small solve on the command line.
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** A number with thousands marks and exactly so many decimals. Never "-0". */
export function formatFixed(value: number, decimals: number): string {
  return inShownMark(fixedWithPoint(value, decimals));
}

/** A number with thousands marks and at most so many decimals. */
export function formatNumber(value: number, maxDecimals = 3): string {
  const text = fixedWithPoint(value, maxDecimals);
  return inShownMark(text.includes('.') && !text.includes('e') ? text.replace(/\.?0+$/, '') : text);
}

/** Every digit, and no thousands marks. */
export function formatPlain(value: number): string {
  return inShownMark(String(value));
}

/** An input as it was typed: twelve digits keep all of that, and drop the noise of binary fractions. */
export function formatGiven(value: number): string {
  const decimals = 11 - Math.floor(Math.log10(Math.abs(value) || 1));
  return decimals > 20 ? formatPlain(value) : formatNumber(value, Math.max(decimals, 0));
}

/** As in "50,049.42 USD". */
export function formatMoney(value: number, currency?: string, decimals = 2): string {
  return currency ? `${formatFixed(value, decimals)} ${currency}` : formatFixed(value, decimals);
}

/** As in "127.5 MW". The default shows the smallest miss that breaks a rule. */
export function formatMw(mw: number, maxDecimals = 4): string {
  return `${formatNumber(mw, maxDecimals)} MW`;
}

export function formatMwh(mwh: number, maxDecimals = 4): string {
  return `${formatNumber(mwh, maxDecimals)} MWh`;
}

/** As in "1 period" or "2.5 hours". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  const text = formatNumber(count);
  return `${text} ${text === '1' ? singular : plural}`;
}

/** As in "A, B and C", or "A, B and 12 more" past `most`. */
export function listOf(items: string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** As in "period 3" or "periods 3 to 5", counted from 1. */
export function periodSpan(from: number, to: number): string {
  return from === to ? `period ${from}` : `periods ${from} to ${to}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
