export function sum(values: number[]): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

/** Adds up one or more series of the same length. */
export function sumByPeriod(series: number[][]): number[] {
  const totals = series[0].map(() => 0);
  for (const values of series) for (let period = 0; period < totals.length; period++) totals[period] += values[period];
  return totals;
}
