import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseCaseFile, readCaseFile } from '../../src-main/files/case-file';

const generator = {
  must_run: 1,
  power_output_minimum: 10,
  power_output_maximum: 30.3,
  ramp_up_limit: 5,
  ramp_down_limit: 8,
  ramp_startup_limit: 40,
  ramp_shutdown_limit: 12,
  time_up_minimum: 3,
  time_down_minimum: 2,
  power_output_t0: 20,
  unit_on_t0: 1,
  time_up_t0: 7,
  time_down_t0: 0,
  startup: [{ lag: 2, cost: 50 }],
  piecewise_production: [
    { mw: 10, cost: 100 },
    { mw: 30.299999999999997, cost: 400 },
  ],
};
const file = {
  time_periods: 2,
  demand: [20, 25],
  reserves: [1, 2],
  thermal_generators: { A: generator, B: { ...generator, must_run: 0, unit_on_t0: 0, time_down_t0: 4 } },
  renewable_generators: { Wind: { power_output_minimum: [0, 1], power_output_maximum: [3, 4] } },
};
const open = (json) => parseCaseFile(Buffer.from(JSON.stringify(json)), 'folder/winter.json');

describe('a pglib-uc file', () => {
  it('becomes a case', () => {
    const { plant, scenario } = open(file);
    expect(plant.name).toBe('winter');
    expect(plant.units[0]).toMatchObject({
      startLimitMw: 15,
      stopLimitMw: 12,
      startCosts: [{ afterHours: 2, cost: 50 }],
      cost: { points: [{ mw: 10 }, { mw: 30.3, perHour: 400 }] },
    });
    expect(scenario).toMatchObject({
      reserve: { rule: 'ramp', mw: [1, 2] },
      initial: [
        { unit: 'A', on: true, hours: 7, mw: 20 },
        { unit: 'B', on: false, hours: 4 },
      ],
      windows: [{ unit: 'A', kind: 'on', from: 1, to: 2 }],
      renewables: [{ name: 'Wind', minMw: [0, 1], maxMw: [3, 4] }],
    });
  });

  it('is refused with the generator and the key that is wrong', () => {
    const broken = { ...file, thermal_generators: { A: { ...generator, ramp_up_limit: 'fast' } } };
    expect(() => open(broken)).toThrow(/thermal_generators\.A\.ramp_up_limit/);
    expect(() => open({ ...file, time_periods: 3 })).toThrow(/2 values, but time_periods is 3/);
  });

  const published = '../shared/cases/pglib-uc';
  it.skipIf(!existsSync(published))('opens as published', async () => {
    for (const name of readdirSync(published)) {
      expect((await readCaseFile(`${published}/${name}`)).scenario.demandMw).toHaveLength(48);
    }
  });
});
