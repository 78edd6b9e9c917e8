const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

const OWN_NODE = path.join(root, 'node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
const hasOwnNode = () => existsSync(OWN_NODE);

/** The checkout's own Node once it is installed, since the machine's may be too old for SQLite and Vitest. */
function findNode() {
  return hasOwnNode() ? OWN_NODE : process.execPath;
}

/** Runs a JavaScript file, given from the project's root, and says whether it succeeded. */
function runNode(file, args = [], options = {}) {
  return spawnSync(findNode(), [file, ...args], { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

module.exports = { fail, findNode, hasOwnNode, root, runNode };
