import path from 'node:path';
import { utilityProcess } from 'electron';
import type { Log } from '../../api/services';
import type { SpawnSolver } from '../../api/solver-link';

export function utilitySolver(log: Log): SpawnSolver {
  return ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(path.join(__dirname, 'solver-process.js'), [], {
      serviceName: 'Stoker solver',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    child.stderr?.on('data', (text) => log.write(`Solver: ${text}`));
    child.on('message', onMessage);
    // Unheard, this would be thrown in the main process. `exit` follows it. Its report lists the user's environment.
    child.on('error', (type, location) => log.write(`Solver: ${type} at ${location}`));
    // Electron 25 gives 0 for a process that was killed.
    child.on('exit', (code) => onExit(code === 0 ? 'killed' : `exit code ${code}`));
    return {
      send: (message) => child.postMessage(message),
      // A process that is still starting cannot be killed yet.
      kill: () => child.kill() || child.once('spawn', () => child.kill()),
    };
  };
}
