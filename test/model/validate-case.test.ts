import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-main/model/basics/limits';
import { validateCase, validatePlant } from '../../src-main/model/validation';
import { findWarnings } from '../../src-main/model/warnings';
import { propertyRuns, tinyCases } from '../solver/exhaustive/tiny-cases';
import { linear, running, smallCase, windowOf } from './small-case';

function faultsOf(input: unknown) {
  const validation = validateCase(input);
  return validation.ok ? [] : validation.faults.map(({ path, message }) => [path.join('.'), message]);
}
const points = (...outputs: number[]) => ({ kind: 'points', points: outputs.map((mw) => ({ mw, perHour: mw })) });
const tiers = (...pairs: number[][]) => ({ startCosts: pairs.map(([afterHours, cost]) => ({ afterHours, cost })) });

describe('a fault is told at its cell', () => {
  // prettier-ignore
  it.each([
    [{ minUpHour: 4 }, 'minUpHour', 'Unit "A": "minUpHour" is not a known key; the nearest is "minUpHours".'],
    [{ rampup: 4 }, 'rampup', 'the nearest is "rampUpMwPerHour"'],
    [JSON.parse('{"__proto__": {"maxMw": 1}}'), '__proto__', '"__proto__" is not a known key'],
    [{ cost: { ...linear(1), pointz: [] } }, 'cost.pointz', 'Unit "A", cost curve: "pointz" is not a known key'],
    [{ maxMw: undefined }, 'maxMw', 'Unit "A": the maximum output (maxMw) is missing.'],
    [{ maxMw: '100' }, 'maxMw', 'must be a number, not "100"'],
    [{ maxMw: NaN }, 'maxMw', 'must be a number, not NaN'],
    [{ maxMw: 1e300 }, 'maxMw', 'is 1e+300, but the limit is 10,000,000'],
    [{ maxMw: 10 }, 'maxMw', 'is 10 MW, below the minimum output (minMw) of 20 MW'],
    [{ stopCost: -1 }, 'stopCost', 'must not be negative'],
    [{ stopCost: null }, 'stopCost', 'is empty'],
    [{ stopLimitMw: 19 }, 'stopLimitMw', 'below the minimum output'],
    [{ name: ' ' }, 'name', 'Unit number 1: the name is empty.'],
    [{ cost: undefined }, 'cost', 'give a cost curve, or a fuel and a heat curve'],
    [{ cost: 5 }, 'cost', 'must be a set of keys and values, not 5'],
    [{ cost: { kind: 'cubic' } }, 'cost.kind', 'must be "quadratic" or "points", not "cubic"'],
    [{ cost: { ...linear(1), a: -1 } }, 'cost.a', 'must not be negative'],
    [{ cost: points(20, 90) }, 'cost', "runs from 20 to 90 MW, but must span the unit's range of 20 to 100 MW"],
    [{ cost: points(20, 60, 60, 100) }, 'cost.points.2.mw', 'Unit "A", cost curve, point 3: the output (mw) must be above'],
    [{ heat: linear(1) }, 'fuel', 'a heat curve needs a fuel'],
    [{ heat: linear(1, -30), fuel: 'Gas' }, 'heat', 'gives -10 GJ an hour at 20 MW'],
    [{ heat: linear(1), fuel: 'gas' }, 'fuel', '"gas" is not among the plant\'s fuels; the nearest is "Gas"'],
    [tiers([4, 1], [4, 2]), 'startCosts.1.afterHours', 'start tier 2'],
    [tiers([0, 2], [4, 1]), 'startCosts.1.cost', 'must rise from hot to cold'],
  ])('in a unit with %j', (unit, path, message) => {
    expect(faultsOf(smallCase(unit))).toEqual([[`plant.units.0.${path}`, expect.stringContaining(message)]]);
  });

  // prettier-ignore
  it.each([
    [{ demandMw: [1, null, 3] }, 'demandMw.1', 'Scenario: the demand (demandMw) in period 2 is empty.'],
    [{ demandMw: [] }, 'demandMw', 'is empty'],
    [{ periodMinutes: 0 }, 'periodMinutes', 'must be at least 1'],
    [{ start: '29.03.2026' }, 'start', 'is not a date and time'],
    [{ start: '2026-02-30T00:00:00Z' }, 'start', 'is not a date and time'],
    [{ timeZone: 'Berlin' }, 'timeZone', 'is not known'],
    [{ reserve: { rule: 'spinning' } }, 'reserve.rule', 'must be "capacity" or "ramp"'],
    [{ reserve: { mw: [1, 2] } }, 'reserve.mw', 'has 2 values, but the demand has 4 periods'],
    [{ reserve: { mw: [1, 2, 'x', 4] } }, 'reserve.mw.2', 'in period 3 must be a number'],
    [{ reserve: { mw: [1, 2, -3, 4] } }, 'reserve.mw.2', 'must not be negative'],
    [running(1, 101), 'initial.0.mw', 'Initial state of "A": the output (mw) is 101 MW, outside'],
    [{ initial: [{ unit: 'A', on: false, hours: 1, mw: 30 }] }, 'initial.0.mw', 'but the unit is off'],
    [{ initial: [...running(1).initial, ...running(2).initial] }, 'initial.1.unit', 'appears twice'],
    [{ startCaps: [{ unit: 'constructor', starts: 1 }] }, 'startCaps.0.unit', "is not among the plant's units"],
    [{ startCaps: [{ unit: 'A', starts: 1.5 }] }, 'startCaps.0.starts', 'must be a whole number'],
    [windowOf('off', 0, 2), 'windows.0.from', 'must be at least 1'],
    [windowOf('off', 2, 5), 'windows.0.to', 'is 5, but the scenario has 4 periods'],
    [windowOf('off', 3, 2), 'windows.0.to', 'before the first period'],
    [windowOf('off', 1, 2, 5), 'windows.0.mw', 'has no meaning'],
    [windowOf('derate', 1, 2), 'windows.0.mw', 'is missing'],
    [windowOf('fixed', 1, 2, 10), 'windows.0.mw', "outside the unit's range"],
    [{ renewables: [{ name: 'Wind', minMw: [0, 9, 0, 0], maxMw: 5 }] }, 'renewables.0.minMw.1', 'Renewable "Wind"'],
    [{ market: { buy: { price: [9, 9, 4, 9] }, sell: { price: 5 } } }, 'market.sell.price', 'above the purchase price of 4 in period 3'],
    [{ fuelCaps: [{ fuel: 'Oil', gj: 1 }] }, 'fuelCaps.0.fuel', "is not among the plant's fuels"],
  ])('in a scenario with %j', (scenario, path, message) => {
    expect(faultsOf(smallCase({}, scenario))).toEqual([[`scenario.${path}`, expect.stringContaining(message)]]);
  });

  it('where a negative fuel price would make a cost concave', () => {
    const priced = (heat) => smallCase({ fuel: 'Gas', heat }, { fuelPrices: [{ fuel: 'Gas', pricePerGj: -1 }] });
    expect(faultsOf(priced(points(20, 100)))).toEqual([]);
    expect(faultsOf(priced({ ...linear(1), a: 1 }))).toEqual([
      ['scenario.fuelPrices.0.pricePerGj', expect.stringContaining('unit "A"')],
    ]);
  });
});

it('tells faults of type and of meaning together, and leaves the input as it was', () => {
  const input = smallCase({ name: 'B', minMw: 200, stopCost: 'x' }, { demandMw: [1, -1], reserve: { mw: [1] } });
  const before = structuredClone(input);
  expect(faultsOf(input).map(([path]) => path)).toEqual([
    'plant.units.0.stopCost',
    'scenario.demandMw.1',
    'plant.units.1.name',
    'plant.units.0.maxMw',
    'scenario.reserve.mw',
  ]);
  expect(input).toEqual(before);
});

it('validates a plant alone', () => {
  expect(validatePlant(smallCase().plant)).toEqual({ ok: true, plant: smallCase().plant });
  expect(validatePlant(smallCase({ maxMw: 1 }).plant)).toMatchObject({
    faults: [{ path: ['plant', 'units', 0, 'maxMw'] }],
  });
});

it('accepts what is well formed but has no plan, and a curve that misses its end by float noise', () => {
  const windows = [...windowOf('on', 1, 2).windows, ...windowOf('off', 2, 3).windows];
  expect(faultsOf(smallCase({ cost: points(20, 100 - 1e-13) }, { windows, demandMw: [9e6, 0, 0, 0] }))).toEqual([]);
});

it('says no more of a later version than that it is one', () => {
  expect(faultsOf({ ...smallCase({ novelty: 1 }), version: 2 })).toEqual([
    ['version', expect.stringContaining('a later Stoker')],
  ]);
});

it('refuses too many units, periods, or both together', () => {
  const sized = (units: number, periods: number) => {
    const input = smallCase({}, { demandMw: new Array(periods).fill(1) });
    input.plant.units = Array.from({ length: units }, (_, index) => ({ ...input.plant.units[0], name: `U${index}` }));
    return faultsOf(input);
  };
  expect([sized(LIMITS.units, 200), sized(111, LIMITS.periods)]).toEqual([[], []]);
  expect(sized(LIMITS.units + 1, 1)).toEqual([['plant.units', expect.stringContaining('the limit is 5,000')]]);
  expect(sized(1, LIMITS.periods + 1)).toEqual([['scenario.demandMw', expect.stringContaining('the limit is 9,000')]]);
  expect(sized(LIMITS.units, 201)).toEqual([['scenario.demandMw', expect.stringContaining('1,000,000 unit-periods')]]);
});

it('stops at a thousand faults', () => {
  const renewables = Array.from({ length: 100 }, (_, index) => ({
    name: `W${index}`,
    maxMw: new Array(LIMITS.periods).fill(-1),
  }));
  expect(faultsOf(smallCase({}, { demandMw: new Array(LIMITS.periods).fill(1), renewables }))).toHaveLength(1000);
});

it('answers any damage to a case with readable faults, or with the case unchanged', async () => {
  const cellsOf = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...cellsOf(value[key])])
      : [];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.double(),
    fc.constantFrom(undefined, [], {}, [[]], [null], -1, 0, 'A'),
  );
  const survives = fc.property(
    tinyCases,
    fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 4 }),
    (tiny, damages) => {
      const input = structuredClone(tiny);
      const cells = cellsOf(input);
      for (const [place, value] of damages) cells[place % cells.length][0][cells[place % cells.length][1]] = value;
      const validation = validateCase(input);
      if (validation.ok) {
        expect(validation.case).toEqual(input);
        expect(() => findWarnings(validation.case)).not.toThrow();
      } else {
        expect(validation.faults).not.toHaveLength(0);
        for (const { message } of validation.faults) expect(message).not.toMatch(/undefined|\[object|(?<!not )NaN/);
      }
    },
  );
  await fc.assert(survives, propertyRuns(400));
});
