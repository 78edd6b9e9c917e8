import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findHosts, hasDisplay } from '../../../scripts/find-windows.cjs';

/** Gives Electron a screen where the machine has none. Returns the way to end it. */
export default async function startDisplay() {
  if (hasDisplay() || !findHosts().includes('desktop')) return () => {};
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [displayNumber] = await once(xvfb.stdout, 'data');
  process.env.DISPLAY = `:${String(displayNumber).trim()}`;
  return () => void xvfb.kill();
}
