const TINY = 1e-11;

/** Maximises prices·x over x ≥ 0 with each row's members summing to at most its room: a simplex for a few variables. */
export class Packing {
  readonly x: Float64Array;
  /** What one more of each row's room is worth. */
  readonly rowValues: Float64Array;
  private readonly first: Float64Array;
  /** By rows, the objective last, each with its right-hand side at the end. */
  private readonly table: Float64Array;
  private readonly basic: Int32Array;
  private readonly nonBasic: Int32Array;

  /** Every variable must be a member of some row. */
  constructor(
    private readonly variables: number,
    members: number[][],
  ) {
    this.x = new Float64Array(variables);
    this.rowValues = new Float64Array(members.length);
    this.first = new Float64Array((members.length + 1) * (variables + 1));
    members.forEach((row, i) => row.forEach((j) => (this.first[i * (variables + 1) + j] = 1)));
    this.table = this.first.slice();
    this.basic = new Int32Array(members.length);
    this.nonBasic = new Int32Array(variables);
  }

  /** Rooms are finite and not negative. */
  solve(prices: Float64Array, rooms: Float64Array): number {
    const { table, basic, nonBasic, variables: n, x, rowValues } = this;
    const width = n + 1;
    const objective = basic.length * width;
    table.set(this.first);
    let least = 0;
    for (let j = 0; j < n; j++) {
      nonBasic[j] = j;
      table[objective + j] = -prices[j];
      least = Math.max(least, 1e-14 * prices[j]);
    }
    for (let i = 0; i < basic.length; i++) {
      basic[i] = n + i;
      table[i * width + n] = rooms[i];
    }
    // Bland's rule, which cannot cycle on the many ties.
    for (;;) {
      let column = -1;
      for (let j = 0; j < n; j++)
        if (table[objective + j] < -least && (column < 0 || nonBasic[j] < nonBasic[column])) column = j;
      if (column < 0) break;
      let row = -1;
      for (let i = 0, shortest = Infinity; i < basic.length; i++) {
        if (table[i * width + column] <= TINY) continue;
        const step = table[i * width + n] / table[i * width + column];
        if (step > shortest || (step === shortest && basic[i] > basic[row])) continue;
        shortest = step;
        row = i;
      }
      this.pivot(row, column);
    }
    for (let j = 0; j < n; j++) x[j] = 0;
    for (let i = 0; i < basic.length; i++) {
      rowValues[i] = 0;
      if (basic[i] < n) x[basic[i]] = Math.max(0, table[i * width + n]);
    }
    for (let j = 0; j < n; j++) if (nonBasic[j] >= n) rowValues[nonBasic[j] - n] = table[objective + j];
    return table[objective + n];
  }

  private pivot(row: number, column: number): void {
    const { table, basic, nonBasic } = this;
    const width = this.variables + 1;
    const at = row * width;
    const inverse = 1 / table[at + column];
    table[at + column] = 1;
    for (let j = 0; j < width; j++) table[at + j] *= inverse;
    for (let other = 0; other < table.length; other += width) {
      const multiple = table[other + column];
      if (other === at || multiple === 0) continue;
      table[other + column] = 0;
      for (let j = 0; j < width; j++) table[other + j] -= multiple * table[at + j];
    }
    const leaving = basic[row];
    basic[row] = nonBasic[column];
    nonBasic[column] = leaving;
  }
}
