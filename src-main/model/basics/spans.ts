/** Periods `from` to `to`, counted from 1 and both included. */
export interface Span {
  from: number;
  to: number;
}

/** The unbroken stretches of periods in which a test holds. The test is given periods counted from 0. */
export function spansWhere(periods: number, holds: (period: number) => boolean): Span[] {
  const spans: Span[] = [];
  for (let period = 0; period < periods; period++) {
    if (!holds(period)) continue;
    const last = spans.at(-1);
    if (last?.to === period) last.to = period + 1;
    else spans.push({ from: period + 1, to: period + 1 });
  }
  return spans;
}
