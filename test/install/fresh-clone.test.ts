import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { emptyMirror } from '../support/empty-mirror';
import { temporaryFolder } from '../support/temporary-folder';
import { attempt, machineEnv, run } from './machine';

/** A clone of the last commit, on a PC that has Node and this npm, and neither Python nor a compiler. */
function cloneOnPlainPc(npmVersion: number) {
  const folder = temporaryFolder();
  run('git', ['clone', '--quiet', process.cwd(), 'stoker'], folder);
  run('npm', ['install', '--prefix', 'tools', '--no-audit', '--no-fund', `npm@${npmVersion}`], folder);
  const bin = path.join(folder, 'bin');
  mkdirSync(bin);
  symlinkSync(path.join(folder, 'tools/node_modules/npm/bin/npm-cli.js'), path.join(bin, 'npm'));
  for (const name of ['node', 'sh']) symlinkSync(run('which', [name], folder).trim(), path.join(bin, name));
  const env = { PATH: bin, STOKER_ELECTRON: '', STOKER_DATA_DIR: path.join(folder, 'data') };
  expect(run('npm', ['--version'], folder, env)).toMatch(new RegExp(`^${npmVersion}\\.`));
  return { clone: path.join(folder, 'stoker'), env };
}

test.each([10, 11])('npm start installs, builds, and falls back to the browser host, on npm %i', async (version) => {
  const { clone, env } = cloneOnPlainPc(version);
  const npm = spawn('npm', ['start'], {
    cwd: clone,
    env: { ...machineEnv, ...env, ...(await emptyMirror()).env },
    detached: true,
  });
  const closed = once(npm, 'close');
  const hasEnded = () => npm.exitCode !== null || npm.signalCode !== null;
  let printed = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (text) => (printed += text));
  try {
    await vi.waitUntil(() => /^http:.*\n/m.test(printed) || hasEnded(), 800_000);
    console.log(printed);
    expect(printed).toContain('Response code 404');
    expect(printed).toMatch(/^Electron's binary could not be downloaded, so Stoker opens in your browser instead\.$/m);
    expect(printed).not.toContain('npm warn');
    const plants = await fetch(`${/^http:.*$/m.exec(printed)![0]}api/plants.list`, { method: 'POST' });
    expect(await plants.text()).toContain('Tunçbilek');
  } finally {
    // As Ctrl-C does. The pipes close only when every process that holds them has ended.
    if (!hasEnded()) process.kill(-npm.pid!, 'SIGINT');
    await closed;
  }
});

test('npm test installs, builds and passes on npm 10', () => {
  const { clone, env } = cloneOnPlainPc(10);
  const { status, stdout, stderr } = attempt('npm', ['test'], clone, env);
  console.log(stdout.split('\n').slice(-30).join('\n'));
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain('The unit tests passed');
  expect(stderr).not.toContain('npm warn');
});

test('npm install leaves a command that solves, on npm 10', () => {
  const { clone, env } = cloneOnPlainPc(10);
  run('npm', ['install', '--no-audit', '--no-fund'], clone, env);
  expect(run('node', ['bin/stoker.js', 'solve', 'resources/examples/tuncbilek.json'], clone, env)).toContain(
    '50,049.42',
  );
});
