/** To a hundredth of a cent, which keeps a large result short. Never -0. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}
