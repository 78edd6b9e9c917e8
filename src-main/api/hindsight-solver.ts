import type { Case } from '../model/case';
import { DEFAULT_SOLVE_OPTIONS } from '../model/options/solve-options';
import { findHindsight, type Hindsight } from '../model/review/hindsight';
import type { ReviewRecord } from '../store/reviews';
import type { SolverLink } from './solver-link';

const NO_LISTENERS = { onProgress: () => undefined, onBestSoFar: () => undefined };

class Stopped extends Error {}

type Reviewed = Pick<ReviewRecord, 'id' | 'plantId' | 'review'>;

interface Job {
  plantId: number;
  isStopped: boolean;
  done: Promise<void>;
}

/** Solves reviews one at a time, in a process of their own, so that tomorrow's plan never waits for yesterday's. */
export class HindsightSolver {
  /** By the review's id, in their turn. */
  private readonly jobs = new Map<number, Job>();
  private last: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(private readonly solver: SolverLink) {}

  isSolving(reviewId: number): boolean {
    return this.jobs.has(reviewId);
  }

  /** A review that is already waiting is solved once. `keep` is not called for one that is stopped before it has a plan. */
  solve({ id, plantId, review }: Reviewed, keep: (hindsight: Hindsight) => void): Promise<void> {
    const waiting = this.jobs.get(id);
    if (waiting) return waiting.done;
    const solveOne = (each: Case) =>
      job.isStopped || this.isClosed
        ? Promise.reject(new Stopped())
        : this.solver.solve({ case: each, options: DEFAULT_SOLVE_OPTIONS }, NO_LISTENERS);
    const done = this.last
      .then(() => findHindsight(review, solveOne))
      .then(keep, (error) => {
        if (!(error instanceof Stopped) && !this.isClosed) throw error;
      })
      .finally(() => {
        this.jobs.delete(id);
        if (this.jobs.size === 0) this.solver.kill('Done.');
      });
    const job: Job = { plantId, isStopped: false, done };
    this.jobs.set(id, job);
    this.last = done.catch(() => undefined);
    return done;
  }

  /** The review in hand keeps its best plan so far, and those that wait stay unsolved. */
  stop(plantId: number): void {
    const jobs = [...this.jobs.values()];
    for (const job of jobs) job.isStopped ||= job.plantId === plantId;
    if (jobs.at(0)?.isStopped) this.solver.stop();
  }

  close(): void {
    this.isClosed = true;
    this.solver.kill('Interrupted.');
  }
}
