import type { Allowed } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';

/** One unit of the model, or several alike that it counts together (Knueven, Ostrowski and Watson 2018). */
export interface UnitBlock {
  unit: SolverUnit;
  count: number;
  allowed: Allowed;
}

/** Columns by period, of a unit or of one of its modes. */
export interface CommitmentColumns {
  on: number[];
  start: number[];
  stop: number[];
}
