import type { Allowed } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';

/** One unit of the model, or several alike that it counts together (Knueven, Ostrowski and Watson 2018). */
export interface UnitBlock {
  unit: SolverUnit;
  count: number;
  allowed: Allowed;
  /** For each period, the outputs at which tangents bound the square from below. */
  tangentsMw: number[][];
}

/** Columns by period. */
export interface CommitmentColumns {
  on: number[];
  start: number[];
  stop: number[];
}
