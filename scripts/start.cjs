// `npm start`: the desktop app, or the browser host where Electron cannot be had.
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { createInterface } = require('node:readline');
const { askToEnd } = require('./ask-to-end.cjs');
const { findOfficialElectron, hasDisplay, ROOT_FLAGS } = require('./find-windows.cjs');
const { prepare } = require('./prepare.cjs');
const { findNode, root } = require('./run.cjs');

const DOWNLOAD_MINUTES = 5;
/** An Electron that fails sooner than this never showed its window. */
const STARTING_MS = 5_000;

function obtainElectron() {
  if (process.env.STOKER_ELECTRON) return process.env.STOKER_ELECTRON;
  if (!findOfficialElectron()) console.error('Downloading Electron…');
  // A company's proxy signs with a certificate of its own, which the system or npm has been told to trust.
  const env = { NODE_USE_SYSTEM_CA: '1', NODE_EXTRA_CA_CERTS: process.env.npm_config_cafile, ...process.env };
  const options = { cwd: root, env, stdio: ['ignore', 2, 2], timeout: DOWNLOAD_MINUTES * 60_000 };
  const { error } = spawnSync(findNode(), ['--no-warnings', 'scripts/download-electron.cjs'], options);
  if (error?.code === 'ETIMEDOUT') console.error(`The download did not finish in ${DOWNLOAD_MINUTES} minutes.`);
  const electron = findOfficialElectron();
  if (!electron)
    console.error('Behind a proxy, set HTTPS_PROXY. ELECTRON_MIRROR names another place to download from.');
  return electron;
}

/** Passes on a request to end, so that nothing outlives `npm start`. Gives the exit code. */
async function supervise(child) {
  let wasAsked = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']) {
    process.on(signal, () => {
      wasAsked = true;
      askToEnd(child, signal);
    });
  }
  const [code] = await once(child, 'exit').catch(() => [1]);
  return wasAsked ? 0 : (code ?? 1);
}

/** Gives the reason where the desktop app could not be shown. */
async function runDesktop() {
  if (!hasDisplay()) return 'There is no display for Electron';
  const electron = obtainElectron();
  if (!electron) return "Electron's binary could not be downloaded";
  const startedAt = Date.now();
  const code = await supervise(spawn(electron, ['.', ...ROOT_FLAGS], { cwd: root, stdio: 'inherit' }));
  if (code !== 0 && Date.now() - startedAt < STARTING_MS) return 'Electron could not start';
  process.exitCode = code;
  return undefined;
}

function openInBrowser(address) {
  if (!hasDisplay()) return;
  const opener = { win32: 'explorer.exe', darwin: 'open' }[process.platform] ?? 'xdg-open';
  // Where no browser opens, the address is on the screen.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

async function runBrowserHost() {
  const args = ['bin/stoker.js', 'serve', ...process.argv.slice(2)];
  const server = spawn(findNode(), args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  createInterface(server.stdout).on('line', (line) => {
    console.log(line);
    if (line.startsWith('http://')) openInBrowser(line);
  });
  process.exitCode = await supervise(server);
}

async function start() {
  prepare();
  const reason = await runDesktop();
  if (!reason) return;
  console.error(`${reason}, so Stoker opens in your browser instead.`);
  await runBrowserHost();
}

void start();
