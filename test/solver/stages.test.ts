import { expect, it } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { solve } from '../../src-main/solver/host/solve';
import { handedWithin } from '../../src-main/solver/search/stages/conflicts';
import { generateCase } from '../bench/generate-case.mjs';
import { boundByStages } from '../soak/stages';
import { loadCase } from '../known-cases';

const layersOf = (result) => result.layers.map(({ name }) => name);

it('proves a week of six units stage by stage', async () => {
  const week = generateCase({ seed: 2, units: 6, periods: 168 });
  const result = await solve({ case: week, options: DEFAULT_SOLVE_OPTIONS });
  expect(result.status).toBe('optimal');
  expect(layersOf(result)).toContain('stages');
  expect(layersOf(result)).not.toContain('tree');
});

it.each([3, 7])('gives the bound of one tree, with seams anywhere, on seed %d', async (seed) => {
  const input = generateCase({ seed, units: 4, periods: 14, periodMinutes: 120 });
  const { cost } = await solve({ case: input, options: { ...DEFAULT_SOLVE_OPTIONS, gap: 0 } });
  for (const stagePeriods of [4, 7]) {
    const { lowerBound } = await boundByStages(input, stagePeriods);
    expect(lowerBound).toBeLessThanOrEqual(cost * (1 + 1e-9));
    expect(lowerBound).toBeGreaterThan(cost * (1 - 1e-3));
  }
});

it.each([
  ['a hair below', 96.484374902, [96.484375001, 96.484375001]],
  ['a hair above', 120.000000099, [120, 120]],
  ['within', 100, [100, 100]],
  ['well below, which leaves none', 96, [96.484375001, 96]],
])('hands a stage an output %s its own range', (_, mw, taken) => {
  expect(handedWithin([96.484375001, 120], [mw, mw])).toEqual(taken);
});

it('finds a plan by the pump where ramps leave hardly any', async () => {
  const result = await solve({ case: loadCase('hard/slow-ramps'), options: { ...DEFAULT_SOLVE_OPTIONS, gap: 0.3 } });
  expect(result.status).toBe('optimal');
  expect(layersOf(result)).toContain('pump');
  expect(layersOf(result)).not.toContain('MILP');
});
