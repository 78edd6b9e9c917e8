import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress, Result } from '../model/result';
import type { SolveRequest } from '../solver/goal/request';
import type { RunRecord, RunSummary } from '../store/records';
import type { RunStore } from '../store/runs';
import { firstPinOf } from './first-pin';
import { toFailure } from './failure';
import type { Services } from './services';
import type { SolverLink } from './solver-link';

/** The best plan so far is written this often at most, so that a power cut costs little and a short run nothing. */
const CHECKPOINT_MS = 2_000;
const RETRY_MS = 3_000;

type Outcome = Parameters<RunStore['record']>[1];

interface Entry {
  id: number;
  startsWarm: boolean;
  progress: Progress[];
  best?: Result;
  /** Set once the solver is done, until the store has taken it. */
  outcome?: Outcome;
  checkpoint?: NodeJS.Timeout;
}

/** Of a stretch in which nothing moved, only the ends are kept, so that a long run's list stays short. */
function addProgress(points: Progress[], point: Progress): void {
  const isLevel = ({ cost, lowerBound }: Progress) => cost === point.cost && lowerBound === point.lowerBound;
  if (points.length > 1 && points.slice(-2).every(isLevel)) points.pop();
  points.push(point);
}

/** Solves runs one at a time, in the order asked. */
export class RunQueue {
  private waiting: Entry[] = [];
  private current?: Entry;

  constructor(
    private readonly solver: SolverLink,
    private readonly services: Pick<Services, 'data' | 'emit' | 'log'>,
  ) {}

  private get runs(): RunStore {
    return this.services.data.store.runs;
  }

  /** The running run, then those that wait. */
  get entries(): Pick<Entry, 'id' | 'progress'>[] {
    return this.current ? [this.current, ...this.waiting] : this.waiting;
  }

  add(run: RunSummary, startsWarm: boolean): void {
    this.waiting.push({ id: run.id, startsWarm, progress: [] });
    this.services.emit('runs.changed', run);
    // After the reply, so that a window knows the run by the time it hears of its progress.
    setImmediate(() => void this.drain());
  }

  stop(ids: number[]): void {
    if (this.current && ids.includes(this.current.id)) this.solver.stop();
    for (const entry of this.waiting.filter(({ id }) => ids.includes(id))) {
      this.record(entry.id, { state: 'cancelled' });
      this.waiting = this.waiting.filter((other) => other !== entry);
    }
  }

  /** Ends the solver at once and empties the queue. The running run keeps its best plan. */
  interrupt(): void {
    const { current, waiting } = this;
    this.current = undefined;
    this.waiting = [];
    this.solver.kill('Interrupted.');
    if (current) {
      clearTimeout(current.checkpoint);
      this.tryToRecord(current.id, current.outcome ?? { state: 'interrupted', result: current.best });
    }
    for (const { id } of waiting) this.tryToRecord(id, { state: 'interrupted' });
  }

  private async drain(): Promise<void> {
    while (!this.current && this.waiting.length > 0) {
      const [entry] = this.waiting.splice(0, 1);
      this.current = entry;
      const outcome = (entry.outcome = await this.solve(entry));
      clearTimeout(entry.checkpoint);
      // On a full disk the result waits here until there is room.
      for (let tries = 0; this.current === entry && !this.tryToRecord(entry.id, outcome, tries === 0); tries++) {
        await sleep(RETRY_MS, undefined, { ref: false });
      }
      if (this.current === entry) this.current = undefined;
    }
  }

  private async solve(entry: Entry): Promise<Outcome> {
    try {
      const result = await this.solver.solve(this.begin(entry), {
        onProgress: (progress) => {
          addProgress(entry.progress, progress);
          this.services.emit('runs.progress', { id: entry.id, progress });
        },
        onBestSoFar: (best) => this.keepBest(entry, best),
      });
      if (result.ending === 'solver-failure') return { state: 'failed', failure: result.notice, result };
      return { state: 'finished', result };
    } catch (error) {
      if (this.current === entry) this.services.log.write(`Run ${entry.id} failed`, error);
      const { code, message } = toFailure(error, this.services.data.folder);
      const failure = code === 'internal' && error instanceof Error ? error.message : message;
      const result = entry.best && { ...entry.best, ending: 'solver-failure' as const, notice: failure };
      return { state: 'failed', failure, result };
    }
  }

  private begin({ id, startsWarm }: Entry): SolveRequest {
    const run = this.runs.get(id);
    const warm = startsWarm ? this.findWarmStart(run) : undefined;
    this.runs.begin(id, warm?.id ?? null);
    this.announce(id);
    const firstPin = firstPinOf(run, this.runs);
    return { case: run.case, options: run.options, warmStart: warm?.start, firstPin };
  }

  private findWarmStart(run: RunRecord): { id: number; start: SolveRequest['warmStart'] } | undefined {
    if (run.method !== 'fmsg') return undefined;
    const id = run.parentId ?? this.runs.lastPlannedId(run.scenarioId);
    const result = id && this.runs.result(id);
    return result && result.units ? { id, start: { units: result.units, multipliers: result.multipliers } } : undefined;
  }

  private keepBest(entry: Entry, best: Result): void {
    entry.best = best;
    entry.checkpoint ??= setTimeout(() => {
      entry.checkpoint = undefined;
      try {
        this.runs.record(entry.id, { state: 'running', result: entry.best });
      } catch (error) {
        this.services.log.write(`The best plan so far of run ${entry.id} was not saved`, error);
      }
    }, CHECKPOINT_MS);
  }

  private record(id: number, outcome: Outcome): void {
    this.runs.record(id, outcome);
    this.announce(id);
  }

  private tryToRecord(id: number, outcome: Outcome, tellsOfFailure = true): boolean {
    try {
      this.record(id, outcome);
      return true;
    } catch (error) {
      if (!tellsOfFailure) return false;
      this.services.log.write(`Run ${id} was not saved`, error);
      const cause = toFailure(error, this.services.data.folder).message;
      const message = `A run has ended but is not saved yet. ${cause} Stoker keeps trying while it is open.`;
      this.services.emit('data.warning', { message });
      return false;
    }
  }

  private announce(id: number): void {
    const run = this.runs.find(id);
    if (run) this.services.emit('runs.changed', run);
  }
}
