import { z } from 'zod';
import { version } from '../../package.json';
import { InputError } from '../model/basics/input-error';
import { DataFolder } from '../store/data-folder';
import { calls, type AppEvent, type CallName, type Reply } from './contract';
import { EditGuard } from './edit-guard';
import { addExamples } from './examples';
import { toFailure } from './failure';
import type { Caller, Context } from './handler';
import { handlers } from './handlers';
import { HindsightSolver } from './hindsight-solver';
import { runJobInWorker } from './jobs/in-worker';
import type { RunJob } from './jobs/jobs';
import { RunQueue } from './run-queue';
import { RunningExports } from './running-exports';
import type { Emit, Log, Services } from './services';
import { SolverLink, type SpawnSolver } from './solver-link';

const BACKUP_INTERVAL_MS = 3_600_000;

export interface Host {
  dataFolder: string;
  spawnSolver: SpawnSolver;
  onEvent: (event: AppEvent) => void;
  log: Log;
  /** For an API that runs from its source, where no worker has been built. */
  runJob?: RunJob;
}

/** A call as it arrives. Nothing in it is trusted. */
export interface Request {
  name: string;
  argumentJson: string;
  bytes?: Uint8Array;
}

export interface Api {
  /** Never rejects: a failure is a reply too. */
  answer: (request: Request, caller: Caller) => Promise<Reply>;
  services: Services;
  close: () => void;
}

function parseArgument({ name, argumentJson, bytes }: Request): unknown {
  if (!Object.hasOwn(calls, name)) throw new InputError(`There is no call named ${name.slice(0, 100)}.`);
  let argument;
  try {
    argument = argumentJson === '' ? undefined : JSON.parse(argumentJson);
  } catch {
    throw new InputError(`The argument of ${name} is not JSON.`);
  }
  const parsed = calls[name as CallName].argument.safeParse(bytes ? { ...argument, bytes } : argument);
  if (parsed.success) return parsed.data;
  throw new InputError(`${name} was refused: ${z.prettifyError({ issues: parsed.error.issues.slice(0, 3) })}`);
}

/** Opens the data folder and answers calls on it. Every host starts this same thing. */
export function startApi({ dataFolder, spawnSolver, onEvent, log, runJob = runJobInWorker }: Host): Api {
  const emit: Emit = (name, payload) => onEvent({ name, payload } as AppEvent);
  const data = new DataFolder(dataFolder, addExamples);
  const queue = new RunQueue(new SolverLink(spawnSolver), { data, emit, log });
  const services: Services = {
    version,
    data,
    queue,
    emit,
    log,
    runJob,
    hindsight: new HindsightSolver(new SolverLink(spawnSolver)),
    edits: new EditGuard(),
    runningExports: new RunningExports(),
    get store() {
      return data.store;
    },
  };

  function warnOfBackup(error: unknown): void {
    log.write('The automatic backup failed', error);
    emit('data.warning', { message: `The automatic backup failed. ${toFailure(error, dataFolder).message}` });
  }
  const backUp = () => void data.backUpIfChanged().catch(warnOfBackup);

  data.open();
  log.write(`Stoker ${version} started on ${dataFolder}. ${data.problem?.message ?? ''}`);
  backUp();
  const backupTimer = setInterval(backUp, BACKUP_INTERVAL_MS).unref();

  return {
    services,
    async answer(request, caller) {
      try {
        const argument = parseArgument(request);
        const handler = handlers[request.name as CallName] as (argument: unknown, context: Context) => unknown;
        // Inherited, not spread, so that `store` is asked for only by the handlers that use it.
        return { ok: true, value: await handler(argument, Object.assign(Object.create(services), caller)) };
      } catch (error) {
        const failure = toFailure(error, dataFolder);
        if (failure.code === 'internal' || failure.code === 'storage') log.write(`${request.name} failed`, error);
        return { ok: false, failure };
      }
    },
    close() {
      clearInterval(backupTimer);
      queue.interrupt();
      services.hindsight.close();
      try {
        data.backUpBeforeClosing();
      } catch (error) {
        warnOfBackup(error);
      }
      data.close();
    },
  };
}
