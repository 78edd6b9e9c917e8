export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Adds up one or more series of the same length. */
export function sumByPeriod(series: number[][]): number[] {
  return series[0].map((_, period) => sum(series.map((values) => values[period])));
}
