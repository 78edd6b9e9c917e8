import { InputError } from '../model/basics/input-error';
import type { Case } from '../model/case';
import { DEFAULT_SOLVE_OPTIONS } from '../model/options/solve-options';
import { findHindsight, type Hindsight } from '../model/review/hindsight';
import type { SolverLink } from './solver-link';

const NO_LISTENERS = { onProgress: () => undefined, onBestSoFar: () => undefined };

/** Solves reviews one at a time, in a process of their own, so that tomorrow's plan never waits for yesterday's. */
export class HindsightSolver {
  private last: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(private readonly solver: SolverLink) {}

  solve(turnedOut: Case): Promise<Hindsight> {
    const solveOne = (each: Case) =>
      this.isClosed
        ? Promise.reject(new InputError('Stoker is closing.'))
        : this.solver.solve({ case: each, options: DEFAULT_SOLVE_OPTIONS }, NO_LISTENERS);
    const solved = this.last.then(() => findHindsight(turnedOut, solveOne)).finally(() => this.solver.kill('Done.'));
    this.last = solved.catch(() => undefined);
    return solved;
  }

  close(): void {
    this.isClosed = true;
    this.solver.kill('Interrupted.');
  }
}
