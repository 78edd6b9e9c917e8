import { spawnSync } from 'node:child_process';
import type { App } from './app';

/** Every process that is alive, with its parent. One that has ended but was not yet collected is not. */
function liveProcesses() {
  const lines = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).stdout.trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function descendantsOf(pid: number, all = liveProcesses()): number[] {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child.pid, ...descendantsOf(child.pid, all)]);
}

export function stillAlive(pids: number[]): number[] {
  return liveProcesses().flatMap(({ pid }) => (pids.includes(pid) ? [pid] : []));
}

/** The desktop app's utility process, or the browser host's child. */
export async function solverPid(app: App): Promise<number | undefined> {
  if (app.host === 'browser') return descendantsOf(app.pid)[0];
  const metrics = await app.electron.evaluate(({ app }) => app.getAppMetrics());
  return metrics.find(({ type, name }) => type === 'Utility' && name === 'Stoker solver')?.pid;
}
