import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** The environment of a user's shell: the machine's own Node, and nothing that npm hands to its scripts. */
export const machineEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache)$)|VITEST|NODE(_ENV)?$)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

export function attempt(command: string, args: string[], cwd: string, env = {}) {
  return spawnSync(command, args, { cwd, env: { ...machineEnv, ...env }, encoding: 'utf8', timeout: 800_000 });
}

/** Gives what the command printed, and fails with all of it if the command does. */
export function run(command: string, args: string[], cwd: string, env = {}) {
  const { status, signal, stdout, stderr } = attempt(command, args, cwd, env);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${signal ?? status}:\n${stdout}${stderr}`);
  return stdout;
}
