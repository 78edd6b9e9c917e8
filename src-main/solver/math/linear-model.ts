/** Pairs of a column and its coefficient. */
export type Terms = [column: number, coefficient: number][];

const NEGLIGIBLE = 1e-9;

/** A mixed-integer model by rows. Fixed columns move into the bounds, and a row that cannot bind is left out. */
export class LinearModel {
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly isInteger: (0 | 1)[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStart: number[] = [0];
  readonly column: number[] = [];
  readonly coefficient: number[] = [];
  offset = 0;

  addColumn(lower: number, upper: number, cost = 0, isInteger = false): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.isInteger.push(isInteger && lower < upper ? 1 : 0);
    return this.cost.push(cost) - 1;
  }

  addCost(terms: Terms): void {
    for (const [column, coefficient] of terms) this.cost[column] += coefficient;
  }

  /** Gives the row's index, or -1 where it was left out. */
  addRow(lower: number, terms: Terms, upper: number): number {
    const merged = new Map<number, number>();
    let constant = 0;
    for (const [column, coefficient] of terms) {
      if (this.lower[column] === this.upper[column]) constant += coefficient * this.lower[column];
      else merged.set(column, (merged.get(column) ?? 0) + coefficient);
    }
    let least = constant;
    let most = constant;
    for (const [column, coefficient] of merged) {
      if (Math.abs(coefficient) <= NEGLIGIBLE) {
        merged.delete(column);
        continue;
      }
      least += coefficient * (coefficient > 0 ? this.lower : this.upper)[column];
      most += coefficient * (coefficient > 0 ? this.upper : this.lower)[column];
    }
    if (least >= lower - NEGLIGIBLE && most <= upper + NEGLIGIBLE) return -1;
    for (const [column, coefficient] of merged) {
      this.column.push(column);
      this.coefficient.push(coefficient);
    }
    this.rowStart.push(this.column.length);
    this.rowLower.push(lower - constant);
    return this.rowUpper.push(upper - constant) - 1;
  }

  addAtMost(terms: Terms, upper = 0): number {
    return this.addRow(-Infinity, terms, upper);
  }
}

export function scaled(terms: Terms, factor: number): Terms {
  return terms.map(([column, coefficient]) => [column, coefficient * factor]);
}
