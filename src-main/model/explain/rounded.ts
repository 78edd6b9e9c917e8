/** Keeps a large result short. What is summed later keeps two places beyond the cent. Never -0. */
export function rounded(value: number, decimals = 4): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}
