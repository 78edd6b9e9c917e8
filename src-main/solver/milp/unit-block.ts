import type { OutputRange } from '../dispatch/output-range';
import type { SolverUnit } from '../problem/problem';

/** One unit of the model, or several alike that it counts together (Knueven, Ostrowski and Watson 2018). */
export interface UnitBlock {
  unit: SolverUnit;
  /** Indices into the problem's units. */
  members: number[];
  allowed: Uint8Array;
  /** Holds the output, while on, more narrowly than the unit's limits do. */
  range?: OutputRange;
  /** For each period, the outputs at which tangents bound the square from below. */
  tangentsMw: number[][];
}

/** Columns by period. */
export interface CommitmentColumns {
  on: number[];
  start: number[];
  stop: number[];
}
