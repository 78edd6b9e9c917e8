import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Starts the built `stoker serve` on a free port. */
export async function serve(dataFolder: string, command = [process.execPath, 'bin/stoker.js']) {
  const child = spawn(command[0], [...command.slice(1), 'serve', '--port', '0', '--data-dir', dataFolder]);
  const exited = once(child, 'close');
  let messages = '';
  child.stderr.on('data', (text) => (messages += text));
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof address !== 'string') throw new Error(`stoker serve ended with code ${address}: ${messages}`);
  return {
    address,
    pid: child.pid!,
    async call(name: string, argument?: unknown) {
      const response = await fetch(`${address}api/${name}`, { method: 'POST', body: JSON.stringify(argument) });
      return valueOf(await response.text());
    },
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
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
