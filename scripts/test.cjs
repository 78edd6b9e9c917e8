// `npm test`: the unit tests, then the window tests on each host that is found. With --strict nothing may be left out.
const { existsSync, mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { findHosts } = require('./find-windows.cjs');
const { prepare } = require('./prepare.cjs');
const { fail, root, runNode } = require('./run.cjs');

const isStrict = process.argv.includes('--strict');
const reports = mkdtempSync(path.join(tmpdir(), 'stoker-test-'));
process.on('exit', () => rmSync(reports, { recursive: true, force: true }));

const readReport = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

function runUnitTests() {
  const report = path.join(reports, 'unit.json');
  const args = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const passed = runNode('node_modules/vitest/vitest.mjs', args);
  const { numPendingTests = 0, numTodoTests = 0 } = readReport(report) ?? {};
  return { name: 'unit tests', passed, skipped: numPendingTests + numTodoTests };
}

function runWindowTests(hosts) {
  const report = path.join(reports, 'window.json');
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_NAME: report };
  const passed = runNode('node_modules/@playwright/test/cli.js', ['test', '--reporter=list,json'], { env });
  return { name: `window tests (${hosts.join(' and ')})`, passed, skipped: readReport(report)?.stats.skipped ?? 0 };
}

function describeMissingHosts(hosts) {
  if (hosts.length === 0) {
    const bar = '!'.repeat(100);
    const advice = 'Run "npm start" once to fetch Electron, or install Chromium or Chrome (or set STOKER_CHROMIUM).';
    return `${bar}\nTHE WINDOW TESTS DID NOT RUN: NEITHER ELECTRON NOR CHROMIUM WAS FOUND.\n${advice}\n${bar}`;
  }
  if (!hosts.includes('desktop')) return 'The desktop app was NOT tested: no Electron, or no display or Xvfb for it.';
  if (!hosts.includes('browser')) return 'The browser host was NOT tested: no Chromium was found.';
  return undefined;
}

prepare();
const hosts = findHosts();
const missing = describeMissingHosts(hosts);
if (isStrict && missing) fail(missing);

const [unit, window] = [runUnitTests(), hosts.length > 0 ? runWindowTests(hosts) : undefined];
const suites = window ? [unit, window] : [unit];
for (const { name, passed, skipped } of suites) {
  console.log(`The ${name} ${passed ? 'passed' : 'FAILED'}${skipped > 0 ? `, with ${skipped} SKIPPED` : ''}.`);
}
if (missing) console.error(missing);
if (suites.some(({ passed }) => !passed)) process.exit(1);

// Some unit tests read files that may not be copied into the project. They can only be asked for where those lie.
const hasSharedFiles = existsSync(path.join(root, '..', 'shared'));
if (isStrict && (window.skipped > 0 || (unit.skipped > 0 && hasSharedFiles))) fail('No test may be skipped.');
