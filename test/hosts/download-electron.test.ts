import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { emptyMirror } from '../support/empty-mirror';
import { temporaryFolder } from '../support/temporary-folder';

function download(env) {
  // The empty folder hides an Electron that has been downloaded already.
  const options = { env: { ...env, ELECTRON_OVERRIDE_DIST_PATH: temporaryFolder() } };
  return promisify(execFile)(process.execPath, ['--no-warnings', 'scripts/download-electron.cjs'], options).catch(
    (error) => error,
  );
}

test.each(['HTTPS_PROXY', 'npm_config_https_proxy', 'npm_config_proxy'])(
  "Electron's download goes to the proxy in %s, and says in one line why it failed",
  async (name) => {
    const [mirror, proxy] = [await emptyMirror(), await emptyMirror()];
    const env = { ...mirror.env, ELECTRON_MIRROR: `https://${mirror.host}/`, [name]: `http://${proxy.host}` };
    const { code, stderr } = await download(env);
    expect(code).toBe(1);
    expect(proxy.tunnels).toContain(mirror.host);
    expect(stderr.trim()).toMatch(/^.* could not be reached: .*407.*$/);
  },
);
