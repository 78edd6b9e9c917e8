// Installs and builds whatever is missing or stale. It must run on Node 20 with nothing installed.
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { dependencies, devDependencies } = require('../package.json');
const { fail, hasOwnNode, root, runNode } = require('./run.cjs');

const BUILD_INPUTS = ['src-main', 'src-renderer', 'resources', 'package.json', 'electron.vite.config.ts'];
// It lies among the built files, so that any other build removes it.
const STAMP = path.join(root, 'out', 'main', 'inputs.sha256');

function isInstalled() {
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = path.join(root, 'node_modules', name, 'package.json');
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
}

function npm(command) {
  // A global install from git hands its settings down to here.
  const flags = '--include=dev --global=false --location=project --dry-run=false --prefix . --no-audit --no-fund';
  const { status } = spawnSync(`npm ${command} ${flags}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail('The dependencies could not be installed.');
}

/** Runs no package's script: npm 10 ignores `allowScripts`, and would want a compiler for SQLite, which comes built. */
function install() {
  console.error('Installing the dependencies…');
  // `npm ci` would delete the Node that may be running this.
  npm(`${existsSync(path.join(root, 'node_modules')) ? 'install --no-save' : 'ci'} --ignore-scripts`);
}

function hashInputs(names, hash = createHash('sha256')) {
  for (const name of names) {
    const file = path.join(root, name);
    if (statSync(file).isFile()) {
      hash.update(name).update(readFileSync(file));
    } else {
      const children = readdirSync(file).map((child) => path.join(name, child));
      hashInputs(children.sort(), hash);
    }
  }
  return hash;
}

function prepare() {
  if (!isInstalled()) install();
  if (!hasOwnNode()) npm('rebuild node');
  const inputs = hashInputs(BUILD_INPUTS).digest('hex');
  const isBuilt = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs;
  if (isBuilt) return;
  console.error('Building Stoker…');
  const build = ['build', '--logLevel', 'warn'];
  if (!runNode('node_modules/electron-vite/bin/electron-vite.js', build)) fail('The build failed.');
  writeFileSync(STAMP, inputs);
}

module.exports = { prepare };

if (require.main === module) prepare();
