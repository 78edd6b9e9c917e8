/** Keeps a large result short. What is summed later keeps two places beyond the cent. Never -0. */
export function rounded(value: number, decimals = 4): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}
