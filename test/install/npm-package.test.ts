import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { readPdf } from '../reports/read-back';
import { serve } from '../support/serve';
import { temporaryFolder } from '../support/temporary-folder';
import { attempt, run } from './machine';

const checkout = process.cwd();

function tarball(folder: string) {
  run('npm', ['pack', '--pack-destination', folder], checkout);
  return path.join(folder, readdirSync(folder)[0]);
}

// The git URL installs the last commit, not the working tree.
test.each([
  { source: 'the tarball, globally', flags: ['--global'], bin: 'bin', locate: tarball },
  { source: 'a git URL', flags: [], bin: 'node_modules/.bin', locate: () => `git+${pathToFileURL(checkout)}` },
])('installed from $source, it solves, reports and serves', async ({ flags, bin, locate }) => {
  const folder = temporaryFolder();
  run('npm', ['install', ...flags, '--prefix', folder, '--no-audit', '--no-fund', locate(folder)], folder);
  const stoker = path.join(folder, bin, 'stoker');
  const example = path.join(checkout, 'resources/examples/tuncbilek.json');
  console.log(`The machine's Node is ${run('node', ['--version'], folder)}`);

  for (const method of ['fmsg', 'milp']) {
    const outs = ['pdf', 'xlsx', 'csv'].flatMap((ending) => ['--out', `${method}.${ending}`]);
    const printed = run(stoker, ['solve', example, '--method', method, '--gap', '0', '--json', ...outs], folder);
    expect(JSON.parse(printed).cost).toBeCloseTo(50_049.422, 2);
    expect((await readPdf(readFileSync(path.join(folder, `${method}.pdf`)))).text).toContain('Tunçbilek');
    expect(readFileSync(path.join(folder, `${method}.xlsx`), 'latin1')).toMatch(/^PK/);
    expect(run(stoker, ['check', example, `${method}.csv`], folder)).toContain('The plan is valid');
  }

  if (Number(run('node', ['--print', 'process.versions.napi'], folder)) < 10) {
    const { status, stderr } = attempt(stoker, ['serve', '--data-dir', 'data'], folder);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^"stoker serve" needs Node 22\.14 or later, and this is Node [\d.]+\n$/);
  }
  const server = await serve(path.join(folder, 'data'), [process.execPath, stoker]);
  try {
    expect(await (await fetch(server.address)).text()).toContain('<div id="app">');
    const { id } = await server.call('runs.start', { scenarioId: 1 });
    await vi.waitFor(async () => expect((await server.call('runs.get', { id })).status).toBe('optimal'), 120_000);
  } finally {
    await server.stop();
  }
});
