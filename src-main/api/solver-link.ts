import type { Progress, Result } from '../model/result';
import type { SolveListeners, SolveRequest } from '../solver/goal/request';

export type ToSolver = { type: 'solve'; request: SolveRequest } | { type: 'stop' };

export type FromSolver =
  | { type: 'progress'; progress: Progress }
  | { type: 'best'; result: Result }
  | { type: 'done'; result: Result }
  | { type: 'error'; message: string };

export interface SolverProcess {
  send: (message: ToSolver) => void;
  kill: () => void;
}

/** How a host starts the solver's process. */
export type SpawnSolver = (listeners: {
  onMessage: (message: FromSolver) => void;
  onExit: (how: string) => void;
}) => SolverProcess;

/** How long a solver may leave Stop or its time limit unanswered before it counts as hung. */
const GRACE_MS = 15_000;

interface Job {
  listeners: Required<SolveListeners>;
  resolve: (result: Result) => void;
  reject: (error: Error) => void;
  watchdogs: NodeJS.Timeout[];
}

/** One solver process, for one run at a time. It is started when first needed, and again after it fails. */
export class SolverLink {
  private process?: SolverProcess;
  private job?: Job;

  constructor(private readonly spawn: SpawnSolver) {}

  solve(request: SolveRequest, listeners: Required<SolveListeners>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.process ??= this.start();
      this.job = { listeners, resolve, reject, watchdogs: [] };
      this.giveUpAfter(request.options.timeLimitSeconds * 1_000 + GRACE_MS);
      this.process.send({ type: 'solve', request });
    });
  }

  stop(): void {
    this.giveUpAfter(GRACE_MS);
    this.process?.send({ type: 'stop' });
  }

  /** Ends the process at once. A run in it fails for this reason. */
  kill(reason: string): void {
    const process = this.process;
    this.process = undefined;
    process?.kill();
    this.takeJob()?.reject(new Error(reason));
  }

  private start(): SolverProcess {
    const process: SolverProcess = this.spawn({
      onMessage: (message) => this.process === process && this.receive(message),
      onExit: (how) => this.process === process && this.kill(`The solver ended unexpectedly (${how}).`),
    });
    return process;
  }

  private receive(message: FromSolver): void {
    if (message.type === 'progress') this.job?.listeners.onProgress(message.progress);
    else if (message.type === 'best') this.job?.listeners.onBestSoFar(message.result);
    else if (message.type === 'done') this.takeJob()?.resolve(message.result);
    else this.kill(`The solver failed: ${message.message}`);
  }

  private giveUpAfter(delayMs: number): void {
    this.job?.watchdogs.push(setTimeout(() => this.kill('The solver stopped answering, and was ended.'), delayMs));
  }

  private takeJob(): Job | undefined {
    const job = this.job;
    this.job = undefined;
    job?.watchdogs.forEach(clearTimeout);
    return job;
  }
}
