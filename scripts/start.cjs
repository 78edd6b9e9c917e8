// `npm start`: the desktop app, or the browser host where Electron cannot be had.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createInterface } = require('node:readline');
const { findOfficialElectron, hasDisplay, ROOT_FLAGS } = require('./find-windows.cjs');
const { prepare } = require('./prepare.cjs');
const { findNode, root, runNode } = require('./run.cjs');

const DOWNLOAD_MS = 300_000;
/** An Electron that fails sooner than this never showed its window. */
const STARTING_MS = 5_000;

function obtainElectron() {
  if (process.env.STOKER_ELECTRON) return process.env.STOKER_ELECTRON;
  if (!findOfficialElectron()) console.error('Downloading Electron…');
  runNode('node_modules/electron/install.js', [], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  return findOfficialElectron();
}

/** Passes on a request to end, so that nothing outlives `npm start`. Gives the exit code. */
async function supervise(child) {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'exit').catch(() => [1]);
  return child.killed ? 0 : (code ?? 1);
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
