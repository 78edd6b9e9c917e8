#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const program = join(__dirname, '..', 'out', 'main', 'cli.js');
if (existsSync(program)) {
  if (process.argv[2] === 'solve') require('../out/main/solver-thread.js').prepareThread();
  require(program);
} else {
  console.error('Stoker has not been built yet. Run "npm install" and "npm run build" in its folder.');
  process.exitCode = 1;
}
