// Writes THIRD-PARTY-NOTICES.md from the packages that a build ships. With --check it fails if the file is stale.
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { dependencies } = require('../package.json');
const { prepare } = require('./prepare.cjs');
const { fail, root } = require('./run.cjs');

const NOTICES = path.join(root, 'THIRD-PARTY-NOTICES.md');
/** Its published file has its own dependencies built in, where our bundler cannot see them. */
const PREBUILT = ['pdfmake'];

const INTRODUCTION = `# Third-party notices

Stoker ships the packages below. \`npm run notices\` writes this file from the build.

The desktop app also holds Electron and Chromium, whose notices lie beside the program in \`LICENSE.electron.txt\` and
\`LICENSES.chromium.html\`. SQLite is in the public domain.
`;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function findPackage(name, from) {
  const folder = path.join(from, 'node_modules', name);
  return existsSync(folder) || from === root ? folder : findPackage(name, path.dirname(from));
}

/** Installed packages with all that they depend on, by folder. */
function withDependencies(names, from = root, found = new Map()) {
  for (const folder of names.map((name) => findPackage(name, from))) {
    if (found.has(folder)) continue;
    const manifest = readJson(path.join(folder, 'package.json'));
    const file = readdirSync(folder).find((name) => /^(licen[sc]e|copying)/i.test(name));
    const text = file && readFileSync(path.join(folder, file), 'utf8');
    found.set(folder, { name: manifest.name, version: manifest.version, identifier: manifest.license, text });
    withDependencies(Object.keys(manifest.dependencies ?? {}), folder, found);
  }
  return found;
}

function writeNotices() {
  const packages = [
    ...['main', 'renderer'].flatMap((bundle) => readJson(path.join(root, 'out', bundle, 'bundled-packages.json'))),
    ...withDependencies([...Object.keys(dependencies), ...PREBUILT]).values(),
  ].sort((a, b) => `${a.name} ${a.version}`.localeCompare(`${b.name} ${b.version}`, 'en'));
  const namesByText = new Map();
  for (const { name, version, identifier, text } of packages) {
    const terms =
      text?.replace(/[ \t\r]+$/gm, '').trim() ??
      `Published without a licence file. Its manifest names ${identifier ? `the licence ${identifier}` : 'no licence'}.`;
    namesByText.set(terms, new Set(namesByText.get(terms)).add(`${name} ${version}`));
  }
  const sections = [...namesByText].map(([text, names]) => `## ${[...names].join(', ')}\n\n~~~~~\n${text}\n~~~~~\n`);
  return [INTRODUCTION, ...sections].join('\n');
}

prepare();
const notices = writeNotices();
if (!process.argv.includes('--check')) writeFileSync(NOTICES, notices);
else if (readFileSync(NOTICES, 'utf8') !== notices) fail('THIRD-PARTY-NOTICES.md is stale. Run "npm run notices".');
