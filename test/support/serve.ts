import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts the built `stoker serve` on a free port. */
export async function serve(dataFolder: string, command = [process.execPath, 'bin/stoker.js']) {
  const words = [...command.slice(1), 'serve', '--port', '0', '--data-dir', dataFolder];
  const child = spawn(command[0], words, { stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const exited = once(child, 'exit');
  let messages = '';
  child.stderr.on('data', (text) => (messages += text));
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), once(child, 'close')]);
  if (typeof address !== 'string') throw new Error(`stoker serve ended with code ${address}: ${messages}`);
  return {
    address,
    pid: child.pid!,
    async call(name: string, argument?: unknown) {
      const response = await fetch(`${address}api/${name}`, { method: 'POST', body: JSON.stringify(argument) });
      return valueOf(await response.text());
    },
    /** Without a signal it closes in good order, on Windows too. */
    async stop(signal?: NodeJS.Signals) {
      if (signal) child.kill(signal);
      else if (child.connected) child.disconnect();
      await exited;
    },
  };
}

/** A reply's value. A failure is thrown, with its code. */
export function valueOf(replyJson: string) {
  const reply = JSON.parse(replyJson);
  if (!reply.ok) throw Object.assign(new Error(reply.failure.message), reply.failure);
  return reply.value;
}
