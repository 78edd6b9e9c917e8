import { NormalEquations } from './cholesky';

/**
 * Minimise Σ cost·x + square·x² over 0 ≤ x ≤ width, such that in each row Σ entry·x + entrySquare·x² = target.
 * A row with squares must be one that would stay convex as an inequality, and have its own slack.
 */
export interface SeparableProgramme {
  cost: Float64Array;
  square: Float64Array;
  width: Float64Array;
  columnStart: Int32Array;
  row: Int32Array;
  entry: Float64Array;
  entrySquare: Float64Array;
  target: Float64Array;
}

export interface InteriorSolution {
  /** Where the rows are not met, their duals show which are to blame. */
  meetsRows: boolean;
  x: Float64Array;
  rowDual: Float64Array;
  reducedCost: Float64Array;
}

/** A dispatch takes 10 to 40. One that takes this many is at the very edge of feasibility. */
const MOST_ITERATIONS = 150;
/** The least weight of a narrow variable on the central path. Less would let it reach its bound too early. */
const LEAST_SIZE = 0.01;
/** The first complementarity, in mean widths: central enough for long steps, and small enough to save iterations. */
const FIRST_PRODUCT = 0.2;
/** Well inside the checker's tolerances. */
const MET_WITHIN = 1e-5;
/** Nearly all the way, which converges fastest once the predictor's steps are long. */
const STEP_TO_BOUNDARY = 0.9995;

/** Mehrotra's predictor and corrector, for costs near 1. */
export function solveInterior(programme: SeparableProgramme): InteriorSolution {
  const search = new InteriorSearch(programme);
  let best: InteriorSolution | undefined;
  let bestError = 1e-2;
  for (let iteration = 0, stalled = 0; iteration < MOST_ITERATIONS && stalled < 4; iteration++) {
    const error = search.measure();
    if (search.isInfeasible || Number.isNaN(error)) break;
    if (error < bestError && search.primalError < MET_WITHIN) {
      best = search.snapshot();
      bestError = error;
      stalled = 0;
    } else if (bestError < 1e-5) stalled++;
    if (error < 1e-9) break;
    search.step();
  }
  return best ?? search.snapshot();
}

/** No solution costs less, whatever the duals are. For rows without squares. */
export function boundFromDuals(programme: SeparableProgramme, rowDual: Float64Array): number {
  const { cost, square, width, columnStart, row, entry, target } = programme;
  let bound = target.reduce((sum, amount, i) => sum + amount * rowDual[i], 0);
  for (let j = 0; j < cost.length; j++) {
    let slope = cost[j];
    for (let p = columnStart[j]; p < columnStart[j + 1]; p++) slope -= entry[p] * rowDual[row[p]];
    const x = slope < 0 ? Math.min(width[j], -slope / (2 * square[j])) : 0;
    bound += x * (slope + square[j] * x);
  }
  return bound;
}

class InteriorSearch {
  private readonly equations: NormalEquations;
  private readonly x: Float64Array;
  /** width − x, kept apart so that it stays exact near zero. */
  private readonly room: Float64Array;
  private readonly lowerDual: Float64Array;
  private readonly upperDual: Float64Array;
  /** One over each of those four, since divisions would take half of a step's time. */
  private readonly inverses: Float64Array;
  private readonly y: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly reducedCost: Float64Array;
  private readonly weight: Float64Array;
  private readonly residual: Float64Array;
  /** What x·lowerDual and room·upperDual are steered to. */
  private readonly lowerAim: Float64Array;
  private readonly upperAim: Float64Array;
  private readonly dx: Float64Array;
  private readonly dy: Float64Array;
  private readonly dLower: Float64Array;
  private readonly dUpper: Float64Array;
  /** Narrow variables follow the central path with less weight, which keeps their duals in proportion. */
  private readonly size: Float64Array;
  private complementarity = 0;
  primalError = Infinity;
  /** Whether the row duals prove that the rows cannot be met (Farkas's lemma). */
  isInfeasible = false;

  constructor(private readonly programme: SeparableProgramme) {
    const { cost, width, target, columnStart, row, entry } = programme;
    const perColumn = () => new Float64Array(cost.length);
    this.equations = new NormalEquations(target.length, columnStart, row);
    const meanWidth = width.reduce((sum, w) => sum + w, 0) / width.length;
    this.size = width.map((w) => Math.min(1, Math.max(LEAST_SIZE, w / meanWidth)));
    const products = this.size.map((size) => FIRST_PRODUCT * meanWidth * size);
    this.x = width.map((w, j) => Math.min(w / 2, (3 * products[j]) / Math.max(0, cost[j])));
    this.room = width.map((w, j) => w - this.x[j]);
    this.lowerDual = cost.map((c, j) => products[j] / this.x[j] + Math.max(0, c));
    this.upperDual = cost.map((c, j) => products[j] / this.room[j] + Math.max(0, -c));
    this.inverses = new Float64Array(4 * cost.length);
    this.y = new Float64Array(target.length);
    this.dy = new Float64Array(target.length);
    this.residual = new Float64Array(target.length);
    this.jacobian = new Float64Array(entry.length);
    this.reducedCost = perColumn();
    this.weight = perColumn();
    this.lowerAim = perColumn();
    this.upperAim = perColumn();
    this.dx = perColumn();
    this.dLower = perColumn();
    this.dUpper = perColumn();
  }

  snapshot(): InteriorSolution {
    return {
      meetsRows: this.primalError < MET_WITHIN,
      x: this.x.slice(),
      rowDual: this.y.slice(),
      reducedCost: this.reducedCost.slice(),
    };
  }

  /** Linearises at the current point, and gives its distance from the optimum. */
  measure(): number {
    const { cost, square, width, columnStart, row, entry, entrySquare, target } = this.programme;
    const { x, room, y, lowerDual, upperDual, jacobian, residual, inverses } = this;
    residual.set(target);
    let products = 0;
    let dualError = 0;
    let mostGain = 0;
    for (let j = 0; j < x.length; j++) {
      let pull = 0;
      let curvature = 2 * square[j];
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) {
        const bend = entrySquare[p] * x[j];
        jacobian[p] = entry[p] + 2 * bend;
        residual[row[p]] -= x[j] * (entry[p] + bend);
        pull += jacobian[p] * y[row[p]];
        curvature += Math.max(0, -2 * entrySquare[p] * y[row[p]]);
      }
      mostGain += pull > 0 ? pull * (width[j] - x[j]) : -pull * x[j];
      const reduced = (this.reducedCost[j] = cost[j] + 2 * square[j] * x[j] - pull);
      const atLower = x[j] * lowerDual[j];
      const atUpper = room[j] * upperDual[j];
      const overLower = 1 / atLower;
      const overUpper = 1 / atUpper;
      inverses[4 * j] = lowerDual[j] * overLower;
      inverses[4 * j + 1] = upperDual[j] * overUpper;
      inverses[4 * j + 2] = x[j] * overLower;
      inverses[4 * j + 3] = room[j] * overUpper;
      this.weight[j] = 1 / (curvature + lowerDual[j] * inverses[4 * j] + upperDual[j] * inverses[4 * j + 1] + 1e-10);
      products += (atLower + atUpper) / this.size[j];
      const error = Math.abs(reduced - lowerDual[j] + upperDual[j]);
      if (error > dualError * (1 + Math.abs(reduced))) dualError = error / (1 + Math.abs(reduced));
    }
    this.complementarity = products / (2 * x.length || 1);
    let [primalError, neededGain] = [0, 0];
    for (let i = 0; i < residual.length; i++) {
      primalError = Math.max(primalError, Math.abs(residual[i]));
      neededGain += residual[i] * y[i];
    }
    this.primalError = primalError;
    this.isInfeasible = this.primalError > MET_WITHIN && neededGain > 1.001 * mostGain;
    return Math.max(10 * this.complementarity, this.primalError / 100, dualError / 10);
  }

  step(): void {
    const { x, room, y, lowerDual, upperDual, dx, dy, dLower, dUpper, lowerAim, upperAim } = this;
    this.equations.factorise(this.jacobian, this.weight);
    lowerAim.fill(0);
    upperAim.fill(0);
    const predictorStep = Math.min(1, this.findDirection());
    let products = 0;
    for (let j = 0; j < x.length; j++) {
      const atLower = (x[j] + predictorStep * dx[j]) * (lowerDual[j] + predictorStep * dLower[j]);
      products +=
        (atLower + (room[j] - predictorStep * dx[j]) * (upperDual[j] + predictorStep * dUpper[j])) / this.size[j];
    }
    const aim = this.complementarity * (products / (2 * x.length) / this.complementarity) ** 3;
    // After a short predictor its second-order term misleads.
    const trust = predictorStep < 0.2 ? predictorStep : 1;
    for (let j = 0; j < x.length; j++) {
      lowerAim[j] = aim * this.size[j] - trust * dx[j] * dLower[j];
      upperAim[j] = aim * this.size[j] + trust * dx[j] * dUpper[j];
    }
    const length = Math.min(1, (predictorStep < 0.7 ? 0.95 : STEP_TO_BOUNDARY) * this.findDirection());
    for (let j = 0; j < x.length; j++) {
      x[j] += length * dx[j];
      room[j] -= length * dx[j];
      lowerDual[j] += length * dLower[j];
      upperDual[j] += length * dUpper[j];
    }
    for (let i = 0; i < y.length; i++) y[i] += length * dy[i];
  }

  /** Newton's direction towards the aims, and the longest step along it that stays inside. */
  private findDirection(): number {
    const { columnStart, row } = this.programme;
    const { x, lowerDual, upperDual, dx, dy, dLower, dUpper, lowerAim, upperAim, jacobian, weight } = this;
    const { inverses, reducedCost } = this;
    dy.set(this.residual);
    for (let j = 0; j < x.length; j++) {
      dx[j] = weight[j] * (lowerAim[j] * inverses[4 * j] - upperAim[j] * inverses[4 * j + 1] - reducedCost[j]);
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) dy[row[p]] -= jacobian[p] * dx[j];
    }
    this.equations.solveInPlace(dy);
    let fastest = 0;
    for (let j = 0; j < x.length; j++) {
      let pull = 0;
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) pull += jacobian[p] * dy[row[p]];
      const move = (dx[j] += weight[j] * pull);
      dLower[j] = (lowerAim[j] - lowerDual[j] * move) * inverses[4 * j] - lowerDual[j];
      dUpper[j] = (upperAim[j] + upperDual[j] * move) * inverses[4 * j + 1] - upperDual[j];
      if (-move * inverses[4 * j] > fastest) fastest = -move * inverses[4 * j];
      if (move * inverses[4 * j + 1] > fastest) fastest = move * inverses[4 * j + 1];
      if (-dLower[j] * inverses[4 * j + 2] > fastest) fastest = -dLower[j] * inverses[4 * j + 2];
      if (-dUpper[j] * inverses[4 * j + 3] > fastest) fastest = -dUpper[j] * inverses[4 * j + 3];
    }
    return 1 / fastest;
  }
}
