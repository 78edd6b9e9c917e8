/** Straight between its knots, whose `x` rise. It has at least two, which may coincide. */
export interface Polyline {
  x: number[];
  y: number[];
}

export function heightAt({ x, y }: Polyline, at: number): number {
  let k = 1;
  while (k < x.length - 1 && x[k] < at) k++;
  return x[k] > x[k - 1] ? y[k - 1] + ((y[k] - y[k - 1]) * (at - x[k - 1])) / (x[k] - x[k - 1]) : y[k];
}

export interface Tangent {
  x: number;
  y: number;
  slope: number;
}

/** A concave function that is straight in pieces, from its tangents alone (Eisner and Severance 1976). */
export function traceConcave(from: number, to: number, tangentAt: (x: number) => Tangent): Polyline {
  const [first, last] = [tangentAt(from), tangentAt(to)];
  const line = { x: [from], y: [first.y] };
  const traceBetween = (left: Tangent, right: Tangent): void => {
    const rounding = 1e-13 * (Math.abs(left.y) + Math.abs(right.y));
    const lead = right.y - right.slope * (right.x - left.x) - left.y;
    const x = left.x + lead / (left.slope - right.slope);
    if (!(lead > rounding && x > left.x + 1e-9 && x < right.x - 1e-9)) return;
    const middle = tangentAt(x);
    const isCorner = middle.y >= left.y + left.slope * (x - left.x) - rounding;
    if (!isCorner) traceBetween(left, middle);
    line.x.push(x);
    line.y.push(middle.y);
    if (!isCorner) traceBetween(middle, right);
  };
  traceBetween(first, last);
  line.x.push(to);
  line.y.push(last.y);
  return line;
}
