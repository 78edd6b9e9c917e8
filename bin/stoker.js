#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { enableCompileCache } = require('node:module');
const { join } = require('node:path');

const program = join(__dirname, '..', 'out', 'main', 'cli.js');
if (existsSync(program)) {
  // Saves a small solve a tenth of its time, from Node 22 on. The solver's threads find it through the variable.
  const cache = enableCompileCache?.(join(__dirname, '..', 'node_modules', '.cache', 'compiled')).directory;
  if (cache) process.env.NODE_COMPILE_CACHE = cache;
  if (process.argv[2] === 'solve') require('../out/main/solver-thread.js').prepareThread();
  require(program);
} else {
  console.error('Stoker has not been built yet. Run "npm install" and "npm run build" in its folder.');
  process.exitCode = 1;
}
