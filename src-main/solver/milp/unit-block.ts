import type { SolverUnit } from '../problem/problem';

/** One unit of the model, or several alike that it counts together (Knueven, Ostrowski and Watson 2018). */
export interface UnitBlock {
  unit: SolverUnit;
  /** Indices into the problem's units. */
  members: number[];
  allowed: Uint8Array;
  /** For each period, the outputs at which tangents bound the square from below. */
  tangentsMw: number[][];
}

/** Columns by period. */
export interface CommitmentColumns {
  on: number[];
  start: number[];
  stop: number[];
}
