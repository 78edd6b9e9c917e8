import { NormalEquations } from './cholesky';
import { addScaled, dot, largestSize } from './vectors';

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
const LEAST_SIZE = 0.15;
/** The first complementarity, in mean widths: central enough for long steps, and small enough to save iterations. */
const FIRST_PRODUCT = 1;
const FIRST_PRODUCT_GUESSED = 0.08;
/** Well inside the checker's tolerances. */
const MET_WITHIN = 1e-5;
/** Nearly all the way, which converges fastest once the predictor's steps are long. */
const STEP_TO_BOUNDARY = 0.9995;

/** Mehrotra's predictor and corrector, for costs near 1. A rough guess at the row duals saves a third of the iterations. */
export function solveInterior(programme: SeparableProgramme, guessedDuals?: Float64Array): InteriorSolution {
  const search = new InteriorSearch(programme, guessedDuals);
  let best: InteriorSolution | undefined;
  let bestError = 1e-2;
  for (let iteration = 0, stalled = 0; iteration < MOST_ITERATIONS && stalled < 4; iteration++) {
    const error = search.measure();
    if (search.isInfeasible || Number.isNaN(error)) break;
    if (error < bestError && search.primalError < MET_WITHIN) {
      best = search.snapshot(best);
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

/** Each long loop has a method to itself: V8 compiles a loop while it runs, and must begin again for the code after it. */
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
  private complementarity = Infinity;
  private dualError = Infinity;
  /** The most that any move within the bounds could add to the rows, weighted by their duals. */
  private mostGain = Infinity;
  /** One over the longest step along the direction that stays inside. */
  private primalSpeed = Infinity;
  private dualSpeed = Infinity;
  primalError = Infinity;
  /** Whether the row duals prove that the rows cannot be met (Farkas's lemma). */
  isInfeasible = false;

  constructor(
    private readonly programme: SeparableProgramme,
    guessedDuals?: Float64Array,
  ) {
    const { cost, target, columnStart, row, entry } = programme;
    const perColumn = () => new Float64Array(cost.length);
    this.equations = new NormalEquations(target.length, columnStart, row);
    this.size = perColumn();
    this.x = perColumn();
    this.room = perColumn();
    this.lowerDual = perColumn();
    this.upperDual = perColumn();
    this.inverses = new Float64Array(4 * cost.length);
    this.y = guessedDuals?.slice() ?? new Float64Array(target.length);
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
    this.centre(guessedDuals ? FIRST_PRODUCT_GUESSED : FIRST_PRODUCT);
  }

  /** Puts each variable on the central path for the first duals, so that only the rows are left to be met. */
  private centre(firstProduct: number): void {
    const { cost, square, width, columnStart, row, entry } = this.programme;
    const { x, room, y, lowerDual, upperDual, size } = this;
    let meanWidth = 0;
    for (let j = 0; j < x.length; j++) meanWidth += width[j] / x.length;
    for (let j = 0; j < x.length; j++) {
      let reduced = cost[j] + square[j] * width[j];
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) reduced -= entry[p] * y[row[p]];
      size[j] = Math.min(1, Math.max(LEAST_SIZE, width[j] / meanWidth));
      const product = firstProduct * meanWidth * size[j];
      const pull = Math.abs(reduced * width[j]) / (2 * product);
      const toNearerBound = width[j] / (1 + pull + Math.sqrt(1 + pull * pull));
      x[j] = reduced > 0 ? toNearerBound : width[j] - toNearerBound;
      room[j] = reduced > 0 ? width[j] - toNearerBound : toNearerBound;
      lowerDual[j] = product / x[j];
      upperDual[j] = product / room[j];
    }
  }

  /** It takes over the storage of an earlier one. */
  snapshot(earlier?: InteriorSolution): InteriorSolution {
    const copy = (values: Float64Array, storage: Float64Array = new Float64Array(values.length)) => {
      storage.set(values);
      return storage;
    };
    return {
      meetsRows: this.primalError < MET_WITHIN,
      x: copy(this.x, earlier?.x),
      rowDual: copy(this.y, earlier?.rowDual),
      reducedCost: copy(this.reducedCost, earlier?.reducedCost),
    };
  }

  /** Linearises at the current point, and gives its distance from the optimum. */
  measure(): number {
    const { residual, y } = this;
    residual.set(this.programme.target);
    this.linearise();
    this.complementarity /= 2 * this.x.length || 1;
    this.primalError = largestSize(residual);
    this.isInfeasible = this.primalError > MET_WITHIN && dot(residual, y) > 1.001 * this.mostGain;
    return Math.max(10 * this.complementarity, this.primalError / 100, this.dualError / 10);
  }

  private linearise(): void {
    const { cost, square, width, columnStart, row, entry, entrySquare } = this.programme;
    const { x, room, y, lowerDual, upperDual, jacobian, residual, inverses } = this;
    this.complementarity = this.dualError = this.mostGain = 0;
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
      this.mostGain += pull > 0 ? pull * (width[j] - x[j]) : -pull * x[j];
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
      this.complementarity += (atLower + atUpper) / this.size[j];
      const error = Math.abs(reduced - lowerDual[j] + upperDual[j]);
      if (error > this.dualError * (1 + Math.abs(reduced))) this.dualError = error / (1 + Math.abs(reduced));
    }
  }

  step(): void {
    this.equations.factorise(this.jacobian, this.weight);
    this.lowerAim.fill(0);
    this.upperAim.fill(0);
    this.findDirection();
    const [primal, dual] = this.stepsTo(1);
    const predictorStep = Math.min(primal, dual);
    const predicted = this.productsAfter(primal, dual) / (2 * this.x.length);
    // After a short predictor its second-order term misleads.
    const trust = predictorStep < 0.5 ? Math.sqrt(primal * dual) : 1;
    this.setAims(this.complementarity * Math.min(1, predicted / this.complementarity) ** 3, trust);
    this.findDirection();
    this.move(...this.stepsTo(predictorStep < 0.7 ? 0.99 : STEP_TO_BOUNDARY));
  }

  private stepsTo(shareOfBoundary: number): [primal: number, dual: number] {
    return [Math.min(1, shareOfBoundary / this.primalSpeed), Math.min(1, shareOfBoundary / this.dualSpeed)];
  }

  private productsAfter(primal: number, dual: number): number {
    const { x, room, lowerDual, upperDual, dx, dLower, dUpper, size } = this;
    let products = 0;
    for (let j = 0; j < x.length; j++) {
      const atLower = (x[j] + primal * dx[j]) * (lowerDual[j] + dual * dLower[j]);
      products += (atLower + (room[j] - primal * dx[j]) * (upperDual[j] + dual * dUpper[j])) / size[j];
    }
    return products;
  }

  private setAims(product: number, trust: number): void {
    const { lowerAim, upperAim, dx, dLower, dUpper, size } = this;
    for (let j = 0; j < dx.length; j++) {
      lowerAim[j] = product * size[j] - trust * dx[j] * dLower[j];
      upperAim[j] = product * size[j] + trust * dx[j] * dUpper[j];
    }
  }

  private move(primal: number, dual: number): void {
    addScaled(this.x, primal, this.dx);
    addScaled(this.room, -primal, this.dx);
    addScaled(this.lowerDual, dual, this.dLower);
    addScaled(this.upperDual, dual, this.dUpper);
    addScaled(this.y, dual, this.dy);
  }

  /** Newton's direction towards the aims. */
  private findDirection(): void {
    this.dy.set(this.residual);
    this.moveAtFixedDuals();
    this.equations.solveInPlace(this.dy);
    this.primalSpeed = this.dualSpeed = 0;
    this.followDuals();
  }

  /** Leaves in `dy` what the rows would then lack. */
  private moveAtFixedDuals(): void {
    const { columnStart, row } = this.programme;
    const { dx, dy, lowerAim, upperAim, jacobian, weight, inverses, reducedCost } = this;
    for (let j = 0; j < dx.length; j++) {
      dx[j] = weight[j] * (lowerAim[j] * inverses[4 * j] - upperAim[j] * inverses[4 * j + 1] - reducedCost[j]);
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) dy[row[p]] -= jacobian[p] * dx[j];
    }
  }

  private followDuals(): void {
    const { columnStart, row } = this.programme;
    const { lowerDual, upperDual, dx, dy, dLower, dUpper, lowerAim, upperAim, jacobian, weight, inverses } = this;
    for (let j = 0; j < dx.length; j++) {
      let pull = 0;
      for (let p = columnStart[j]; p < columnStart[j + 1]; p++) pull += jacobian[p] * dy[row[p]];
      const move = (dx[j] += weight[j] * pull);
      dLower[j] = (lowerAim[j] - lowerDual[j] * move) * inverses[4 * j] - lowerDual[j];
      dUpper[j] = (upperAim[j] + upperDual[j] * move) * inverses[4 * j + 1] - upperDual[j];
      if (-move * inverses[4 * j] > this.primalSpeed) this.primalSpeed = -move * inverses[4 * j];
      if (move * inverses[4 * j + 1] > this.primalSpeed) this.primalSpeed = move * inverses[4 * j + 1];
      if (-dLower[j] * inverses[4 * j + 2] > this.dualSpeed) this.dualSpeed = -dLower[j] * inverses[4 * j + 2];
      if (-dUpper[j] * inverses[4 * j + 3] > this.dualSpeed) this.dualSpeed = -dUpper[j] * inverses[4 * j + 3];
    }
  }
}
