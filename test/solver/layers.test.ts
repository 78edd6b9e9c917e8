import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { roughDual } from '../../src-main/solver/dual/root';
import { Run } from '../../src-main/solver/goal/run';
import { solve } from '../../src-main/solver/host/solve';
import { firstDual } from '../../src-main/solver/methods/fmsg/warm-start';
import { startAfresh } from '../../src-main/solver/search/fresh-start';
import { generateCase } from '../bench/generate-case.mjs';
import { expectedFor, loadCase } from '../known-cases';
import fineToleranceCase from './fine-tolerance-case.json';
import freeColumnCase from './free-column-case.json';

const solveBy = (method, input, gap, more = {}) =>
  solve({ case: input, options: { method, gap, timeLimitSeconds: 100 }, ...more });

function withTwins(input) {
  const { units } = input.plant;
  input.plant.units = units.map((unit, i) => ({ ...units[i % 3], name: unit.name }));
  for (const state of input.scenario.initial) Object.assign(state, { hours: 20, mw: undefined });
  input.scenario.demandMw = input.scenario.demandMw.map((mw) => mw * 0.8);
  return input;
}

// Exhaustive search reaches only cases that need no cuts and hardly a branch. These do, and HiGHS is their witness.
describe('fmsg and milp bound each other', () => {
  const size = { units: 5, periods: 12, periodMinutes: 120 };
  const plants = {
    ...Object.fromEntries([1, 2, 3, 4].map((seed) => [`seed ${seed}`, generateCase({ ...size, seed })])),
    'curves with a bend': generateCase({ ...size, seed: 5, curves: 'bent' }),
    twins: withTwins(generateCase({ ...size, units: 6, seed: 6 })),
  };
  it.each(Object.keys(plants))('on %s', async (name) => {
    const [fmsg, milp] = [await solveBy('fmsg', plants[name], 0), await solveBy('milp', plants[name], 1e-5)];
    expect([fmsg.status, milp.status]).toEqual(['optimal', 'optimal']);
    expect(fmsg.lowerBound).toBeLessThanOrEqual(milp.cost * (1 + 1e-9));
    expect(milp.lowerBound).toBeLessThanOrEqual(fmsg.cost * (1 + 1e-9));
  });
});

describe('a warm start', () => {
  const input = generateCase({ seed: 4, units: 8, periods: 24 });

  it('makes the earlier plan the first', async () => {
    const first = await solveBy('fmsg', input, 1e-4);
    const again = await solveBy('fmsg', input, 1e-4, { warmStart: first });
    expect(again.settings.warmStart).toBe(true);
    expect(again.convergence.find((point) => point.cost).cost).toBeCloseTo(first.cost, 3);
  });

  it('gives way to a pin that the earlier plan breaks', async () => {
    const first = await solveBy('fmsg', input, 1e-4);
    const idle = first.units.find((unit) => !unit.on[3]);
    const pinned = {
      ...input,
      scenario: { ...input.scenario, windows: [{ unit: idle.name, kind: 'on', from: 4, to: 5 }] },
    };
    const [warm, cold] = [
      await solveBy('fmsg', pinned, 1e-4, { warmStart: first }),
      await solveBy('fmsg', pinned, 1e-4),
    ];
    expect(checkPlan(pinned, warm).findings).toEqual([]);
    expect(Math.abs(warm.cost / cold.cost - 1)).toBeLessThan(1e-4);
  });

  it('proves nothing false from nonsense', async () => {
    const series = (value) => input.scenario.demandMw.map(() => value);
    const nonsense = {
      units: [{ name: 'Nobody', on: series(1), mw: series(1) }],
      multipliers: { balance: series(1e300), reserve: [-5], caps: [3] },
    };
    const [warm, cold] = [
      await solveBy('fmsg', input, 1e-3, { warmStart: nonsense }),
      await solveBy('fmsg', input, 1e-3),
    ];
    expect(warm.status).toBe('optimal');
    expect(warm.lowerBound).toBeLessThanOrEqual(cold.cost);
  });
});

describe('the marginal price', () => {
  it.each([1, 2])('is what a little more demand costs, on seed %d', async (seed) => {
    const input = generateCase({ seed, units: 6, periods: 24, periodMinutes: 30 });
    input.scenario.reserve = undefined;
    const base = await solveBy('fmsg', input, 1e-2);
    const windows = base.units.flatMap(({ name, on }) =>
      on.map((isOn, t) => ({ unit: name, kind: isOn ? 'on' : 'off', from: t + 1, to: t + 1 })),
    );
    const fixed = (demandMw) => solveBy('fmsg', { ...input, scenario: { ...input.scenario, windows, demandMw } }, 1e-2);
    for (const period of [2, 9, 17]) {
      const more = await fixed(input.scenario.demandMw.map((mw, t) => mw + (t === period ? 0.01 : 0)));
      expect(base.marginalPrice[period]).toBeCloseTo((more.cost - base.cost) / 0.005, 1);
    }
  });

  it('is null, not zero, where nothing runs or nothing can rise', async () => {
    const unit = { name: 'A', minMw: 20, maxMw: 100, cost: { kind: 'quadratic', a: 0.1, b: 20, c: 50 } };
    const scenario = { name: 'S', periodMinutes: 30, demandMw: [0, 20, 50, 100] };
    const input = { format: 'stoker-case', version: 1, plant: { name: 'P', units: [unit] }, scenario };
    expect((await solveBy('fmsg', input, 0)).marginalPrice).toEqual([null, 24, 30, null]);
  });
});

it('milp finds an optimum that the full presolve of HiGHS cuts off', async () => {
  const units = [
    {
      minMw: 10,
      maxMw: 70,
      cost: {
        kind: 'points',
        points: [
          { mw: 5, perHour: 246 },
          { mw: 28, perHour: 959 },
          { mw: 52, perHour: 1607 },
          { mw: 75, perHour: 2688 },
        ],
      },
      rampUpMwPerHour: 280,
      minDownHours: 0.25,
      name: 'A',
    },
    {
      minMw: 0,
      maxMw: 30,
      cost: { kind: 'quadratic', a: 0.2, b: 28, c: 400 },
      startCosts: [{ afterHours: 0.25, cost: 425 }],
      stopCost: 211,
      rampUpMwPerHour: 160,
      minDownHours: 1,
      name: 'B',
    },
    { minMw: 0, maxMw: 120, cost: { kind: 'quadratic', a: 0, b: 90, c: 10 }, name: 'C' },
  ];
  const scenario = {
    name: 'S',
    periodMinutes: 15,
    demandMw: [66, 55, 81, 59, 64, 55, 66, 90, 68, 68, 90, 75, 97, 97],
    reserve: { rule: 'ramp', percent: 15 },
  };
  const result = await solveBy('milp', { format: 'stoker-case', version: 1, plant: { name: 'P', units }, scenario }, 0);
  expect(result.cost).toBeCloseTo(9848.8, 3);
});

it('a fresh start finds a good plan of its own, even where the run has a cheaper one', () => {
  const name = 'published/kazarlis-10';
  const input = loadCase(name);
  const run = new Run({ case: input, options: DEFAULT_SOLVE_OPTIONS }, Infinity, () => {});
  const root = firstDual(run);
  roughDual(run, root);
  run.cost = 0;
  const found = startAfresh(run, { root: root.state, attempt: 1 });
  run.cost = Infinity;
  run.keepIfBetter(found);
  expect(run.cost / expectedFor(name).upper).toBeCloseTo(1, 2);
});

it("milp finds an optimum that HiGHS's substitution of free columns cuts off", async () => {
  const result = await solve({ case: freeColumnCase, options: { method: 'milp', gap: 0, timeLimitSeconds: 60 } });
  expect(result.cost).toBeCloseTo(295359.458, 2);
  expect(result.lowerBound).toBeCloseTo(295359.458, 2);
});

it('milp proves an optimum that HiGHS cuts off at a tolerance of 1e-9', async () => {
  const result = await solveBy('milp', fineToleranceCase, 0);
  expect(result.cost).toBeCloseTo(18132.1655, 3);
  expect(result.lowerBound).toBeCloseTo(18132.1655, 3);
});
