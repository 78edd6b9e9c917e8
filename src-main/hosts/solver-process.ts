// The solver's own process: a utility process of the desktop app, or a child of the browser host.
import type { EventEmitter } from 'node:events';
import type { FromSolver, ToSolver } from '../api/solver-link';
import { startSolve } from '../solver/host/supervisor';
import { keepThreadWarm } from '../solver/host/thread';
import type { RunningSolve } from '../solver/goal/request';

type ParentPort = EventEmitter & { postMessage: (message: FromSolver) => void };
const { parentPort } = process as { parentPort?: ParentPort };

function send(message: FromSolver): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

let running: RunningSolve | undefined;

async function receive(message: ToSolver): Promise<void> {
  if (message.type === 'stop') return running?.stop();
  try {
    running = startSolve(message.request, {
      onProgress: (progress) => send({ type: 'progress', progress }),
      onBestSoFar: (result) => send({ type: 'best', result }),
    });
    send({ type: 'done', result: await running.result });
  } catch (error) {
    console.error(error);
    send({ type: 'error', message: error instanceof Error ? error.message : String(error) });
  } finally {
    running = undefined;
  }
}

keepThreadWarm();
if (parentPort) {
  parentPort.on('message', (event: { data: ToSolver }) => void receive(event.data));
} else {
  process.on('message', (message: ToSolver) => void receive(message));
  // However the host ends, its channel closes. An orderly exit would wait for threads busy in WebAssembly.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl-C reaches every process of the terminal, and it is for the host to end the run.
  process.on('SIGINT', () => {});
}
