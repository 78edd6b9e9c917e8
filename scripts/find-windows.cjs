// Finds the programs that can show the app's window. Nothing here downloads anything.
const { existsSync, readFileSync } = require('node:fs');
const { homedir } = require('node:os');
const path = require('node:path');

const firstThatExists = (files) => files.find((file) => file && existsSync(file));

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return firstThatExists(names.flatMap((name) => folders.map((folder) => path.join(folder, name))));
}

/** The binary of the `electron` package, where it has been downloaded. */
function findOfficialElectron() {
  const pathFile = path.resolve('node_modules/electron/path.txt');
  if (!existsSync(pathFile)) return undefined;
  return firstThatExists([path.resolve('node_modules/electron/dist', readFileSync(pathFile, 'utf8'))]);
}

/** For tests: the Electron that STOKER_ELECTRON names, the official one, or one prepared for a closed network. */
function findElectron() {
  const cache = process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache');
  const prepared = path.join(cache, 'test-electron', 'dist');
  const isPrepared = existsSync(path.join(prepared, 'resources', 'app', 'package.json'));
  return process.env.STOKER_ELECTRON || findOfficialElectron() || (isPrepared ? `${prepared}/electron` : undefined);
}

function findChromium() {
  return (
    process.env.STOKER_CHROMIUM ||
    onPath('chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge') ||
    firstThatExists([
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ])
  );
}

function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The hosts on which the window tests can run here. */
function findHosts() {
  const canShowElectron = findElectron() && (hasDisplay() || onPath('Xvfb'));
  return [...(canShowElectron ? ['desktop'] : []), ...(findChromium() ? ['browser'] : [])];
}

/** Chromium refuses to start as root with the system's sandbox on. */
const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

module.exports = { findChromium, findElectron, findHosts, findOfficialElectron, hasDisplay, ROOT_FLAGS };
