import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../support/temporary-folder';
import { machineEnv, run } from './machine';

test('npm start in a fresh clone installs, builds, and falls back to the browser host', async () => {
  const folder = temporaryFolder();
  run('git', ['clone', '--quiet', process.cwd(), 'stoker'], folder);
  const emptyMirror = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await once(emptyMirror, 'listening');
  onTestFinished(() => void emptyMirror.close());

  const env = {
    ...machineEnv,
    ELECTRON_MIRROR: `http://127.0.0.1:${emptyMirror.address().port}/`,
    electron_config_cache: path.join(folder, 'cache'),
    STOKER_ELECTRON: '',
    STOKER_DATA_DIR: path.join(folder, 'data'),
    BROWSER: 'true',
  };
  const npm = spawn('npm', ['start'], { cwd: path.join(folder, 'stoker'), env, detached: true });
  const closed = once(npm, 'close');
  const hasEnded = () => npm.exitCode !== null || npm.signalCode !== null;
  let printed = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (text) => (printed += text));
  try {
    await vi.waitUntil(() => /^http:.*\n/m.test(printed) || hasEnded(), 800_000);
    expect(printed).toMatch(/^Electron's binary could not be downloaded, so Stoker opens in your browser instead\.$/m);
    const plants = await fetch(`${/^http:.*$/m.exec(printed)![0]}api/plants.list`, { method: 'POST' });
    expect(await plants.text()).toContain('Tunçbilek');
  } finally {
    // As Ctrl-C does. The pipes close only when every process that holds them has ended.
    if (!hasEnded()) process.kill(-npm.pid!, 'SIGINT');
    await closed;
  }
});
