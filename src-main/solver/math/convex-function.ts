import type { Polyline } from './polyline';

/** A piece is four numbers: where it begins, its value and slope there, and the coefficient of the square. */
const STRIDE = 4;
const SLACK_MW = 1e-9;
const NO_PIECES = new Float64Array(0);

/** A convex piecewise-quadratic function of output on an interval. Its methods reuse its storage. */
export class ConvexFunction {
  private pieces = NO_PIECES;
  private used = 0;
  // No whole numbers here: V8 would lay the fields out for those, and throw its compiled code away at the first fraction.
  fromMw = NaN;
  toMw = NaN;
  least = Infinity;
  leastAtMw = NaN;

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
    const step = slope >= 0 ? 0 : Math.min(width, -slope / (2 * square));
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

  /** Becomes `-line`. */
  setNegated({ x, y }: Polyline): void {
    this.begin(x[0]);
    for (let k = 1; k < x.length; k++) {
      this.append(x[k], -y[k - 1], x[k] > x[k - 1] ? (y[k - 1] - y[k]) / (x[k] - x[k - 1]) : 0, 0);
    }
  }

  /** Appends, up to `toMw`, `source` at a point that moves evenly from `first` to `last`, plus a term that does likewise. */
  appendAlong(
    source: ConvexFunction,
    toMw: number,
    first: number,
    last: number,
    firstTerm: number,
    lastTerm: number,
  ): void {
    const { pieces, used } = source;
    const fromMw = this.toMw;
    const width = toMw - fromMw;
    const rate = width > 0 && Math.abs(last - first) > SLACK_MW ? (last - first) / width : 0;
    const termSlope = width > 0 ? (lastTerm - firstTerm) / width : 0;
    let i = source.pieceAt(rate < 0 ? first - 2 * SLACK_MW : first, 0);
    for (let isLast = false; !isLast; i += rate > 0 ? STRIDE : -STRIDE) {
      const edge = rate > 0 ? source.endOf(i) : pieces[i];
      isLast =
        rate === 0 || (rate > 0 ? edge >= last - SLACK_MW || i + STRIDE === used : edge <= last + SLACK_MW || i === 0);
      const done = this.toMw - fromMw;
      const x = first + rate * done - pieces[i];
      this.append(
        isLast ? toMw : Math.max(this.toMw, fromMw + (edge - first) / rate),
        pieces[i + 1] + x * (pieces[i + 2] + x * pieces[i + 3]) + firstTerm + termSlope * done,
        rate * (pieces[i + 2] + 2 * x * pieces[i + 3]) + termSlope,
        rate * rate * pieces[i + 3],
      );
    }
  }

  /** Where the function less `slope` times the output is least. */
  leastAtSlope(slope: number): number {
    const { pieces, used } = this;
    for (let i = 0; i < used; i += STRIDE) {
      const width = this.endOf(i) - pieces[i];
      if (width <= SLACK_MW || pieces[i + 2] + 2 * width * pieces[i + 3] < slope) continue;
      return pieces[i] + (pieces[i + 2] >= slope ? 0 : (slope - pieces[i + 2]) / (2 * pieces[i + 3]));
    }
    return this.toMw;
  }

  /** Whether this is defined, and no higher, wherever `other` is defined. */
  liesBelow(other: ConvexFunction): boolean {
    if (this.least > other.least + 1e-13 * Math.abs(other.least)) return false;
    if (this.fromMw > other.fromMw + SLACK_MW || this.toMw < other.toMw - SLACK_MW) return false;
    return other.rangeBelow(this, true) === undefined;
  }

  /** The narrowest range outside which `rival` is defined and no higher; undefined where that is so everywhere. */
  rangeUnbeaten(rival: ConvexFunction): [number, number] | undefined {
    if (rival.fromMw > this.toMw || rival.toMw < this.fromMw) return [this.fromMw, this.toMw];
    const ends: number[] = this.rangeBelow(rival, false) ?? [];
    if (this.fromMw < rival.fromMw - SLACK_MW) ends.push(this.fromMw, rival.fromMw);
    if (this.toMw > rival.toMw + SLACK_MW) ends.push(rival.toMw, this.toMw);
    return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined;
  }

  /** Where both are defined: a range that holds every output at which this is the lower, or any one such piece. */
  private rangeBelow(rival: ConvexFunction, anyWillDo: boolean): [number, number] | undefined {
    const slack = 1e-13 * Math.abs(this.least);
    const a = rival.pieces;
    const b = this.pieces;
    const toMw = Math.min(this.toMw, rival.toMw);
    let mw = Math.max(this.fromMw, rival.fromMw);
    let range: [number, number] | undefined;
    let i = 0;
    let j = 0;
    do {
      i = rival.pieceAt(mw, i);
      j = this.pieceAt(mw, j);
      const width = Math.max(0, Math.min(rival.endOf(i), this.endOf(j)) - mw);
      const x = mw - a[i];
      const y = mw - b[j];
      const lead = a[i + 1] + x * (a[i + 2] + x * a[i + 3]) - b[j + 1] - y * (b[j + 2] + y * b[j + 3]) - slack;
      const slope = a[i + 2] + 2 * x * a[i + 3] - b[j + 2] - 2 * y * b[j + 3];
      const square = a[i + 3] - b[j + 3];
      const far = square < 0 ? Math.max(0, Math.min(width, -slope / (2 * square))) : width;
      const leadsAt = lead + far * (slope + square * far) > 0 ? far : lead > 0 ? 0 : -1;
      if (leadsAt >= 0) {
        if (anyWillDo) return [mw, mw + width];
        range = [
          range?.[0] ?? mw + edge(lead, slope, square, leadsAt, 0),
          mw + edge(lead, slope, square, leadsAt, width),
        ];
      }
      mw += width;
    } while (mw < toMw - SLACK_MW);
    return range;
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
    const larger = new Float64Array(Math.max(8 * STRIDE, 2 * this.pieces.length));
    larger.set(this.pieces);
    this.pieces = larger;
  }
}

/** Going from `inside`, where a quadratic is positive, to `end`: a point beyond which it no longer is. */
function edge(constant: number, slope: number, square: number, inside: number, end: number): number {
  let outside = end;
  if (constant + end * (slope + square * end) > 0) return end;
  for (let halvings = 0; halvings < 45; halvings++) {
    const middle = (inside + outside) / 2;
    if (constant + middle * (slope + square * middle) > 0) inside = middle;
    else outside = middle;
  }
  return outside;
}
