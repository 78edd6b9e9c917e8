/** Σ coefficient × x[variable] ≤ bound. */
export interface Row {
  terms: [variable: number, coefficient: number][];
  bound: number;
}

export interface Programme {
  variables: { cost: number; low: number; high: number }[];
  rows: Row[];
  /** Convex rules, each as its tangent at a point. */
  tangents: ((x: Float64Array) => Row)[];
  /** Pairs of variables of which one must be 0. */
  exclusive: [number, number][];
}

const VIOLATION = 1e-8;
const PIVOT = 1e-9;
const STEPS_BEFORE_BLAND = 2_000;
const MOST_STEPS = 20_000;

function activity({ terms }: Row, x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < terms.length; at++) sum += terms[at][1] * x[terms[at][0]];
  return sum;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

/** The row that a point breaks most, or under Bland's rule, which cannot cycle, the first that it breaks. */
function brokenRow(rows: Row[], x: Float64Array, isBland: boolean): number {
  let [broken, worst] = [-1, VIOLATION];
  for (let at = 0; at < rows.length && !(isBland && broken >= 0); at++) {
    const excess = activity(rows[at], x) - rows[at].bound;
    if (excess > worst) [broken, worst] = [at, excess];
  }
  return broken;
}

/** Undefined where nothing costs less than `cutoff`. */
export function minimise(programme: Programme, cutoff: number): { value: number; x: Float64Array } | undefined {
  let best = minimiseConvex(programme, cutoff);
  const clash = best && programme.exclusive.find((pair) => pair.every((index) => best.x[index] > VIOLATION));
  if (!clash) return best;
  best = undefined;
  for (const closed of clash) {
    const variables = programme.variables.map((variable, index) =>
      index === closed ? { ...variable, high: 0 } : variable,
    );
    best = minimise({ ...programme, variables }, best?.value ?? cutoff) ?? best;
  }
  return best;
}

/**
 * A plain dense dual simplex with cutting planes, so that the reference owes nothing to HiGHS either. The point is a
 * vertex, and each edge leads away from one of the rows that meet there. Its cost only rises.
 */
function minimiseConvex({ variables, rows: given, tangents }: Programme, cutoff: number) {
  const rows = [
    ...variables.flatMap(({ low, high }, index): Row[] => [
      { terms: [[index, -1]], bound: -low },
      { terms: [[index, 1]], bound: high },
    ]),
    ...given,
  ];
  const x = Float64Array.from(variables, ({ cost, low, high }) => (cost >= 0 ? low : high));
  const edges = variables.map(({ cost }, index) => ({
    direction: new Float64Array(x.length).fill(cost >= 0 ? 1 : -1, index, index + 1),
    price: Math.abs(cost),
    row: 2 * index + (cost >= 0 ? 0 : 1),
    slope: 0,
  }));

  for (let step = 0; step < MOST_STEPS; step++) {
    const isBland = step >= STEPS_BEFORE_BLAND;
    const value = variables.reduce((sum, { cost }, index) => sum + cost * x[index], 0);
    if (value >= cutoff) return undefined;
    const broken = brokenRow(rows, x, isBland);
    if (broken < 0) {
      const cuts = tangents.map((tangent) => tangent(x)).filter((row) => activity(row, x) - row.bound > 10 * VIOLATION);
      if (cuts.length === 0) return { value, x };
      rows.push(...cuts);
      continue;
    }

    for (const edge of edges) edge.slope = activity(rows[broken], edge.direction);
    const [taken] = edges
      .filter(({ slope }) => slope < -PIVOT)
      .sort((a, b) => b.price / b.slope - a.price / a.slope || (isBland ? a.row - b.row : a.slope - b.slope));
    if (!taken) return undefined;

    for (let at = 0; at < x.length; at++) taken.direction[at] /= -taken.slope;
    taken.price /= -taken.slope;
    taken.row = broken;
    addMultiple(x, activity(rows[broken], x) - rows[broken].bound, taken.direction);
    for (const edge of edges) {
      if (edge === taken || edge.slope === 0) continue;
      addMultiple(edge.direction, edge.slope, taken.direction);
      edge.price = Math.max(edge.price + edge.slope * taken.price, 0);
    }
  }
  throw new Error('The reference simplex did not end.');
}
