import { spawn } from 'node:child_process';
import { once } from 'node:events';

export function launch(...words: string[]) {
  const child = spawn(process.execPath, ['bin/stoker.js', ...words]);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export const stoker = (...words: string[]) => launch(...words).ended;
