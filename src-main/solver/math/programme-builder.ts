import type { SeparableProgramme } from './interior-point';

/** Collects a separable programme. Rows are given a rank, the order in which they are best eliminated. */
export class ProgrammeBuilder {
  readonly target: number[] = [];
  readonly width: number[] = [];
  private readonly rank: number[] = [];
  private readonly cost: number[] = [];
  private readonly square: number[] = [];
  private readonly columnStart: number[] = [];
  private readonly row: number[] = [];
  private readonly entry: number[] = [];
  private readonly entrySquare: number[] = [];

  addRow(target: number, rank: number): number {
    this.rank.push(rank);
    return this.target.push(target) - 1;
  }

  addVariable(width: number, cost: number, square = 0): number {
    this.columnStart.push(this.row.length);
    this.cost.push(cost);
    this.square.push(square);
    return this.width.push(width) - 1;
  }

  /** Puts the variable added last into a row, if there is one. */
  enter(row: number, entry: number, entrySquare = 0): void {
    if (row < 0) return;
    this.row.push(row);
    this.entry.push(entry);
    this.entrySquare.push(entrySquare);
  }

  /** The programme with its rows in the order of rank, and where each row went. */
  build(): { programme: SeparableProgramme; placeOfRow: Int32Array } {
    const order = this.rank.map((_, i) => i).sort((a, b) => this.rank[a] - this.rank[b]);
    const placeOfRow = new Int32Array(order.length);
    order.forEach((row, place) => (placeOfRow[row] = place));
    const columnStart = new Int32Array(this.width.length + 1).fill(this.row.length);
    columnStart.set(this.columnStart);
    const row = new Int32Array(this.row.length);
    const entry = new Float64Array(row.length);
    const entrySquare = new Float64Array(row.length);
    for (let j = 0; j < this.width.length; j++) {
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
        const place = placeOfRow[this.row[p]];
        let at = p;
        for (; at > columnStart[j] && row[at - 1] > place; at--) {
          row[at] = row[at - 1];
          entry[at] = entry[at - 1];
          entrySquare[at] = entrySquare[at - 1];
        }
        row[at] = place;
        entry[at] = this.entry[p];
        entrySquare[at] = this.entrySquare[p];
      }
    }
    const programme = {
      cost: new Float64Array(this.cost),
      square: new Float64Array(this.square),
      width: new Float64Array(this.width),
      target: new Float64Array(order.map((i) => this.target[i])),
      columnStart,
      row,
      entry,
      entrySquare,
    };
    return { programme, placeOfRow };
  }
}
