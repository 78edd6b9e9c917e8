import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { solve } from '../../src-main/solver/host/solve';
import { stoker } from '../hosts/cli/launch';
import { casePath, loadCase } from '../known-cases';

it('finds the same plan, by the same steps, on two threads as on one', async () => {
  const name = 'published/kazarlis-20';
  const threaded = stoker('solve', casePath(name), '--json', '--quiet');
  const alone = await solve({ case: loadCase(name), options: DEFAULT_SOLVE_OPTIONS });
  const { status, units, lowerBound, trace, layers } = JSON.parse((await threaded).stdout);
  expect(layers.map((layer) => layer.name)).toContain('tree');
  expect({ status, units, lowerBound, trace }).toEqual({
    status: 'optimal',
    units: alone.units,
    lowerBound: alone.lowerBound,
    trace: alone.trace,
  });
});

it('starts a thread without loading the schemas or the time zones', () => {
  const loaded = new Set(['solver-worker.js']);
  for (const file of loaded) {
    const source = readFileSync(`out/main/${file}`, 'utf8');
    expect(/node_modules\/(zod|luxon)\//.exec(source)?.[0], file).toBeUndefined();
    for (const [, chunk] of source.matchAll(/^(?:const \S+ = )?require\("\.\/(.+?)"\)/gm)) loaded.add(chunk);
  }
  expect(loaded.size).toBeGreaterThan(1);
});
