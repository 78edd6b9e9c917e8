import { fork } from 'node:child_process';
import path from 'node:path';
import type { Log } from '../../api/services';
import type { FromSolver, SpawnSolver } from '../../api/solver-link';

export function childSolver(log: Log): SpawnSolver {
  return ({ onMessage, onExit }) => {
    const child = fork(path.join(__dirname, 'solver-process.js'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    child.stderr?.on('data', (text) => log.write(`Solver: ${text}`));
    child.on('message', (message) => onMessage(message as FromSolver));
    child.on('error', (error) => onExit(error.message));
    child.on('exit', (code, signal) => onExit(signal ?? `exit code ${code}`));
    return { send: (message) => child.send(message), kill: () => child.kill('SIGKILL') };
  };
}
