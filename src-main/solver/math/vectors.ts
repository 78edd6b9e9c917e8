export function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < first.length; k++) sum += first[k] * second[k];
  return sum;
}

export function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}

export function largestSize(vector: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < vector.length; k++) largest = Math.max(largest, Math.abs(vector[k]));
  return largest;
}

export function addScaled(target: Float64Array, scale: number, added: Float64Array): void {
  for (let k = 0; k < added.length; k++) target[k] += scale * added[k];
}

export function areEqual(first: ArrayLike<number>, second: ArrayLike<number>): boolean {
  if (first.length !== second.length) return false;
  for (let k = 0; k < first.length; k++) if (first[k] !== second[k]) return false;
  return true;
}

/** Sheds the last digits that an interior method leaves, so that 150 MW reads 150. */
export function tidy(value: number): number {
  const round = Math.round(value * 1e4) / 1e4;
  return (Math.abs(round - value) < 2e-7 ? round : Math.round(value * 1e9) / 1e9) + 0;
}

const GOLDEN_RATIO = 0.618034;

/** For 0, 1, 2 and so on: shares between 0 and 1, each far from all before it. */
export function evenlySpread(index: number): number {
  return (index * GOLDEN_RATIO) % 1;
}
