/**
 * Solves (A·D·Aᵀ)·y = b again and again for one sparse pattern of A, by L·D·Lᵀ in the order of A's rows.
 * A is given by columns, each with its rows rising.
 */
export class NormalEquations {
  /** The strict lower triangle by columns, fill included. */
  private readonly start: Int32Array;
  private readonly index: Int32Array;
  private readonly factor: Float64Array;
  private readonly diagonal: Float64Array;
  /** Where in `factor` each pair of entries of a column of A falls. */
  private readonly pairSlot: Int32Array;
  private readonly work: Float64Array;
  private readonly cursor: Int32Array;
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;

  constructor(
    private readonly size: number,
    private readonly columnStart: ArrayLike<number>,
    private readonly row: ArrayLike<number>,
  ) {
    const pairs = pairsOfRows(columnStart, row);
    ({ start: this.start, index: this.index } = filledPattern(size, pairs));
    this.pairSlot = new Int32Array(pairs.length / 2).map((_, k) => this.slotOf(pairs[2 * k], pairs[2 * k + 1]));
    this.factor = new Float64Array(this.index.length);
    this.diagonal = new Float64Array(size);
    this.work = new Float64Array(size);
    this.cursor = new Int32Array(size);
    this.firstWaiting = new Int32Array(size);
    this.nextWaiting = new Int32Array(size);
  }

  factorise(entries: Float64Array, weights: Float64Array): void {
    this.assemble(entries, weights);
    this.firstWaiting.fill(-1);
    for (let j = 0; j < this.size; j++) this.eliminate(j);
  }

  solveInPlace(y: Float64Array): void {
    this.substituteForwards(y);
    this.substituteBackwards(y);
  }

  private eliminate(j: number): void {
    const { start, index, factor, diagonal, work, cursor, nextWaiting } = this;
    let pivot = diagonal[j];
    for (let p = start[j]; p < start[j + 1]; p++) work[index[p]] = factor[p];
    for (let k = this.firstWaiting[j]; k >= 0;) {
      const next = nextWaiting[k];
      const at = cursor[k];
      const multiple = factor[at] * diagonal[k];
      pivot -= multiple * factor[at];
      for (let p = at + 1, end = start[k + 1]; p < end; p++) work[index[p]] -= multiple * factor[p];
      this.wait(k, at + 1);
      k = next;
    }
    // A row that depends on earlier ones drops out.
    diagonal[j] = pivot > 1e-15 * diagonal[j] ? pivot : 1e100;
    for (let p = start[j]; p < start[j + 1]; p++) factor[p] = work[index[p]] / diagonal[j];
    this.wait(j, start[j]);
  }

  /** Lists a column under the row of its entry `at`, which is the next to need it. */
  private wait(column: number, at: number): void {
    if (at === this.start[column + 1]) return;
    this.cursor[column] = at;
    this.nextWaiting[column] = this.firstWaiting[this.index[at]];
    this.firstWaiting[this.index[at]] = column;
  }

  private substituteForwards(y: Float64Array): void {
    const { start, index, factor } = this;
    for (let j = 0; j < this.size; j++) {
      for (let p = start[j]; p < start[j + 1]; p++) y[index[p]] -= factor[p] * y[j];
    }
  }

  private substituteBackwards(y: Float64Array): void {
    const { start, index, factor, diagonal } = this;
    for (let j = this.size - 1; j >= 0; j--) {
      let value = y[j] / diagonal[j];
      for (let p = start[j]; p < start[j + 1]; p++) value -= factor[p] * y[index[p]];
      y[j] = value;
    }
  }

  private assemble(entries: Float64Array, weights: Float64Array): void {
    const { columnStart, row, factor, diagonal, pairSlot } = this;
    factor.fill(0);
    diagonal.fill(0);
    let pair = 0;
    for (let j = 0; j < weights.length; j++) {
      for (let a = columnStart[j], end = columnStart[j + 1]; a < end; a++) {
        const weighted = entries[a] * weights[j];
        diagonal[row[a]] += weighted * entries[a];
        for (let b = a + 1; b < end; b++) factor[pairSlot[pair++]] += weighted * entries[b];
      }
    }
  }

  private slotOf(column: number, row: number): number {
    let low = this.start[column];
    let high = this.start[column + 1] - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.index[middle] < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Each two rows that share a column, one pair after another. */
function pairsOfRows(columnStart: ArrayLike<number>, row: ArrayLike<number>): number[] {
  const pairs: number[] = [];
  for (let j = 0; j + 1 < columnStart.length; j++) {
    for (let a = columnStart[j]; a < columnStart[j + 1]; a++) {
      for (let b = a + 1; b < columnStart[j + 1]; b++) pairs.push(row[a], row[b]);
    }
  }
  return pairs;
}

/** The factor's pattern, row by row along the elimination tree: once to count and once to fill in. */
function filledPattern(size: number, pairs: number[]) {
  const firstPair = new Int32Array(size).fill(-1);
  const nextPair = new Int32Array(pairs.length / 2);
  for (let k = 0; k < nextPair.length; k++) {
    nextPair[k] = firstPair[pairs[2 * k + 1]];
    firstPair[pairs[2 * k + 1]] = k;
  }
  const parent = new Int32Array(size).fill(-1);
  const seenIn = new Int32Array(size);
  const walk = (filled: Int32Array, index?: Int32Array) => {
    for (let row = 0; row < size; row++) {
      seenIn[row] = row;
      for (let k = firstPair[row]; k >= 0; k = nextPair[k]) {
        for (let column = pairs[2 * k]; seenIn[column] !== row; column = parent[column]) {
          if (parent[column] < 0) parent[column] = row;
          seenIn[column] = row;
          if (index) index[filled[column]] = row;
          filled[column]++;
        }
      }
    }
  };
  const start = new Int32Array(size + 1);
  walk(start.subarray(1));
  for (let j = 0; j < size; j++) start[j + 1] += start[j];
  const index = new Int32Array(start[size]);
  walk(start.slice(), index);
  return { start, index };
}
