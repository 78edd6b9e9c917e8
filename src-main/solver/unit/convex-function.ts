/** A piece is four numbers: where it begins, its value and slope there, and the coefficient of the square. */
const STRIDE = 4;
const SLACK_MW = 1e-9;

/** A convex piecewise-quadratic function of output on an interval. Its methods reuse its storage. */
export class ConvexFunction {
  private pieces = new Float64Array(8 * STRIDE);
  private used = 0;
  fromMw = 0;
  toMw = 0;
  least = Infinity;
  leastAtMw = 0;

  /** Starts a new function, to which `append` adds pieces from left to right. */
  begin(fromMw: number): void {
    this.used = 0;
    this.fromMw = this.toMw = fromMw;
    this.least = Infinity;
  }

  append(toMw: number, value: number, slope: number, square: number): void {
    if (this.used === this.pieces.length) this.grow();
    const { pieces, used, toMw: fromMw } = this;
    pieces[used] = fromMw;
    pieces[used + 1] = value;
    pieces[used + 2] = slope;
    pieces[used + 3] = square;
    this.used = used + STRIDE;
    this.toMw = toMw;
    const width = toMw - fromMw;
    const step = slope >= 0 ? 0 : slope + 2 * square * width <= 0 ? width : -slope / (2 * square);
    const lowest = value + step * (slope + square * step);
    if (lowest < this.least) {
      this.least = lowest;
      this.leastAtMw = fromMw + step;
    }
  }

  setConstant(fromMw: number, toMw: number, value: number): void {
    this.begin(fromMw);
    this.append(toMw, value, 0, 0);
  }

  /** Becomes `first + second + constant` where both are defined, up to `limitMw`. False where that is nowhere. */
  setSum(first: ConvexFunction, second: ConvexFunction, limitMw: number, constant = 0): boolean {
    let mw = Math.max(first.fromMw, second.fromMw);
    const toMw = Math.min(first.toMw, second.toMw, limitMw);
    if (mw > toMw + SLACK_MW) return false;
    const a = first.pieces;
    const b = second.pieces;
    let i = 0;
    let j = 0;
    this.begin(mw);
    do {
      i = first.pieceAt(mw, i);
      j = second.pieceAt(mw, j);
      const endMw = Math.max(mw, Math.min(first.endOf(i), second.endOf(j), toMw));
      const x = mw - a[i];
      const y = mw - b[j];
      const value = a[i + 1] + x * (a[i + 2] + x * a[i + 3]) + b[j + 1] + y * (b[j + 2] + y * b[j + 3]);
      this.append(
        endMw,
        value + constant,
        a[i + 2] + 2 * x * a[i + 3] + b[j + 2] + 2 * y * b[j + 3],
        a[i + 3] + b[j + 3],
      );
      mw = endMw;
    } while (mw < toMw - SLACK_MW);
    return true;
  }

  /** Becomes the least of `source` within one ramp of each output: its two sides move apart around a flat floor. */
  setRamped(source: ConvexFunction, downMw: number, upMw: number): void {
    const { pieces, used, leastAtMw } = source;
    this.begin(source.fromMw - downMw);
    for (let i = 0; i < used && pieces[i] < leastAtMw - SLACK_MW; i += STRIDE) {
      this.append(Math.min(source.endOf(i), leastAtMw) - downMw, pieces[i + 1], pieces[i + 2], pieces[i + 3]);
    }
    this.append(leastAtMw + upMw, source.least, 0, 0);
    if (leastAtMw >= source.toMw - SLACK_MW) return;
    for (let i = source.pieceAt(leastAtMw, 0); i < used; i += STRIDE) {
      const x = Math.max(0, leastAtMw - pieces[i]);
      const value = pieces[i + 1] + x * (pieces[i + 2] + x * pieces[i + 3]);
      this.append(source.endOf(i) + upMw, value, pieces[i + 2] + 2 * x * pieces[i + 3], pieces[i + 3]);
    }
  }

  /** Whether this is defined, and no higher, wherever `other` is defined. */
  liesBelow(other: ConvexFunction): boolean {
    const slack = 1e-13 * Math.abs(other.least);
    if (this.least > other.least + slack) return false;
    if (this.fromMw > other.fromMw + SLACK_MW || this.toMw < other.toMw - SLACK_MW) return false;
    const a = this.pieces;
    const b = other.pieces;
    let mw = other.fromMw;
    let i = 0;
    let j = 0;
    const toMw = Math.min(this.toMw, other.toMw);
    do {
      i = this.pieceAt(mw, i);
      j = other.pieceAt(mw, j);
      const endMw = Math.max(mw, Math.min(this.endOf(i), other.endOf(j)));
      const x = mw - a[i];
      const y = mw - b[j];
      const excess = a[i + 1] + x * (a[i + 2] + x * a[i + 3]) - b[j + 1] - y * (b[j + 2] + y * b[j + 3]);
      const slope = a[i + 2] + 2 * x * a[i + 3] - b[j + 2] - 2 * y * b[j + 3];
      const square = a[i + 3] - b[j + 3];
      const step = square < 0 ? Math.max(0, Math.min(endMw - mw, -slope / (2 * square))) : endMw - mw;
      if (excess > slack || excess + step * (slope + square * step) > slack) return false;
      mw = endMw;
    } while (mw < toMw - SLACK_MW);
    return true;
  }

  private pieceAt(mw: number, from: number): number {
    let i = from;
    while (i + STRIDE < this.used && this.pieces[i + STRIDE] <= mw + SLACK_MW) i += STRIDE;
    return i;
  }

  private endOf(piece: number): number {
    return piece + STRIDE < this.used ? this.pieces[piece + STRIDE] : this.toMw;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.pieces.length);
    larger.set(this.pieces);
    this.pieces = larger;
  }
}
