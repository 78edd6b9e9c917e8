import type { Case } from '../../model/case';
import type { Progress, Result } from '../../model/result';
import type { SolveOptions } from '../../model/options/solve-options';

export interface SolveRequest {
  /** A case that has passed validation. */
  case: Case;
  options: SolveOptions;
  /** An earlier run of a like case. `fmsg` starts from whatever of it still fits. */
  warmStart?: Pick<Result, 'units' | 'multipliers'>;
  /** The place among the windows from which they are a what-if's pins, so that a cause can call them that. */
  firstPin?: number;
}

export interface SolveListeners {
  onProgress?: (progress: Progress) => void;
  /** The whole result as it would stand if the run ended now, so that a crash loses no plan. */
  onBestSoFar?: (result: Result) => void;
}

export interface RunningSolve {
  result: Promise<Result>;
  /** Ends the run within a second, keeping its best plan. */
  stop: () => void;
}
