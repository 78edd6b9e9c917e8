import { describe, expect, it } from 'vitest';
import { validateCase } from '../../src-main/model/validation';
import { solve } from '../../src-main/solver/host/solve';

const [BELOW, ABOVE] = [207.2, 259 * 0.8];
const cost = { kind: 'quadratic', a: 0, b: 10, c: 0 };
const ambient = [{ celsius: 25, maxFactor: 0.8 }];
const windowOf = (kind, mw) => ({ windows: [{ unit: 'A', kind, from: 1, to: 1, mw }] });
const twoModes = (low, high) => ({
  minMw: 20,
  cost: undefined,
  modes: [
    { name: 'Low', minMw: 20, maxMw: 50, cost, ...low },
    { name: 'High', minMw: ABOVE, maxMw: 259, cost, ...high },
  ],
});

/** In each, A can give 207.2 MW only if two limits that differ in their last digit count as equal. */
const LIMITS = {
  'a warm day and the minimum': [{ minMw: ABOVE, ambient }, { ambientCelsius: 25 }],
  'a warm day and a fixed output': [{ ambient }, { ambientCelsius: 25, ...windowOf('fixed', ABOVE) }],
  "a derate and a mode's minimum": [twoModes(), windowOf('derate', BELOW)],
  'a derate and a forbidden range': [{ forbiddenMw: [{ from: 100, to: ABOVE }] }, windowOf('derate', BELOW)],
  "a fixed output and a mode's minimum": [twoModes(), windowOf('fixed', BELOW)],
  "a fixed output and a mode's maximum": [twoModes({ maxMw: BELOW }, { minMw: 230 }), windowOf('fixed', ABOVE)],
  "a forbidden range and a mode's minimum": [{ ...twoModes(), forbiddenMw: [{ from: BELOW, to: 230 }] }, {}],
  "a forbidden range and a mode's maximum": [
    { ...twoModes({ maxMw: BELOW }, { minMw: 230 }), forbiddenMw: [{ from: 100, to: ABOVE }] },
    {},
  ],
  "the start limit and a mode's minimum": [{ ...twoModes(), startLimitMw: BELOW }, {}],
  "the stop limit and a mode's minimum": [{ ...twoModes(), stopLimitMw: BELOW }, {}],
};

function solveFor(method, unit, scenario) {
  const initial = [{ unit: 'A', on: false, hours: 9 }];
  const checked = validateCase({
    format: 'stoker-case',
    version: 1,
    plant: { name: 'P', units: [{ name: 'A', minMw: 20, maxMw: 259, cost, ...unit }] },
    scenario: { name: 'S', periodMinutes: 60, demandMw: [BELOW, 0], initial, ...scenario },
  });
  expect(checked.faults).toBeUndefined();
  return solve({ case: checked.case, options: { method, gap: 1e-4, timeLimitSeconds: 20 } });
}

describe.each(['fmsg', 'milp'])('%s', (method) => {
  it.each(Object.entries(LIMITS))('takes as equal %s', async (_, [unit, scenario]) => {
    const result = await solveFor(method, unit, scenario);
    expect(result.status).toBe('optimal');
    expect(result.cost).toBeCloseTo(2072, 4);
  });

  it('keeps a unit off under any derate below its minimum, as the checker does', async () => {
    expect((await solveFor(method, { minMw: ABOVE }, windowOf('derate', BELOW))).status).toBe('infeasible');
  });
});
