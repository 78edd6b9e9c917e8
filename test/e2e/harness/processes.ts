import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import type { App } from './app';

const WINDOWS_LISTING = "Get-CimInstance Win32_Process | % { '{0} {1} R' -f $_.ProcessId, $_.ParentProcessId }";

/** A line for each process: its id, its parent's and its state. */
function listProcesses(): string[] {
  const linesOf = (command, args) => execFileSync(command, args, { encoding: 'utf8' }).trim().split('\n');
  if (process.platform === 'win32') return linesOf('powershell', ['-NoProfile', '-Command', WINDOWS_LISTING]);
  if (process.platform !== 'linux') return linesOf('ps', ['-A', '-o', 'pid=,ppid=,stat=']);
  return readdirSync('/proc').flatMap((pid) => {
    try {
      return readFileSync(`/proc/${Number(pid)}/stat`, 'utf8').replace(/^(\d+) .*\) (\S) (\d+) .*/s, '$1 $3 $2');
    } catch {
      // It is no process, or has just ended.
      return [];
    }
  });
}

/** Every process that is alive, with its parent. One that has ended but was not yet collected is not. */
function liveProcesses() {
  return listProcesses()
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

/** Takes a slow look at a solve that is under way, without its threads taking every core. Windows cannot pause it. */
export async function whileSolverRests(app: App, look: () => Promise<void>) {
  if (process.platform === 'win32') return look();
  const pid = (await solverPid(app))!;
  process.kill(pid, 'SIGSTOP');
  await look().finally(() => process.kill(pid, 'SIGCONT'));
}
