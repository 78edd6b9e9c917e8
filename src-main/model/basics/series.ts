/** One number for all periods, or one number a period. */
export type Series = number | number[];

/** The value of a series in a period counted from 0. */
export function seriesAt(series: Series, period: number): number {
  return typeof series === 'number' ? series : series[period];
}

/** The length of a period in hours: the `h` of the rules. */
export function periodHours(scenario: { periodMinutes: number }): number {
  return scenario.periodMinutes / 60;
}

/** The money for so many MW in each period, at a price a MW and hour. */
export function worthOf(mw: number[] | undefined, price: Series, scenario: { periodMinutes: number }): number {
  let worth = 0;
  for (let period = 0; mw && period < mw.length; period++) worth += mw[period] * seriesAt(price, period);
  return periodHours(scenario) * worth;
}
