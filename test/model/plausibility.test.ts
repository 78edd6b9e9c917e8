import { expect, it } from 'vitest';
import { findWarnings } from '../../src-main/model/warnings';
import { findImplausible } from '../../src-main/model/warnings/plausibility';

const heat = (b) => ({ kind: 'quadratic', a: 0, b, c: 0 });
const plantWith = (unit = {}, fuel = {}) => ({
  name: 'P',
  fuels: [{ name: 'Gas', pricePerGj: 5, ...fuel }],
  units: [{ name: 'A', minMw: 80, maxMw: 200, fuel: 'Gas', heat: heat(8), ...unit }],
});

it.each([
  [{ minMw: 0.4 }, {}, 'minMw'],
  [{ minMw: 80_000, maxMw: 200_000 }, {}, 'maxMw'],
  [{ rampDownMwPerHour: 2.4, stopLimitMw: 80 }, {}, 'rampDownMwPerHour'],
  [{ minUpHours: 1440 }, {}, 'minUpHours'],
  [{ heat: heat(2.2) }, {}, 'heat'],
  [{ heat: heat(9500) }, {}, 'heat'],
  [{}, { co2TonnesPerGj: 0.4 }, 'co2TonnesPerGj'],
])('a case warns of %j %j at its field', (unit, fuel, key) => {
  const scenario = {
    name: 'S',
    periodMinutes: 60,
    demandMw: [100],
    initial: [{ unit: 'A', on: true, hours: 9, mw: 100 }],
  };
  const warnings = findWarnings({ format: 'stoker-case', version: 1, plant: plantWith(unit, fuel), scenario });
  expect(warnings.map(({ path }) => path.at(-1))).toEqual([key]);
});

it.each([
  [{ minMw: 0 }, {}],
  [{ minMw: 2, rampUpMwPerHour: 10, minDownHours: 168 }, {}],
  [{ minMw: 200, rampUpMwPerHour: 0.1 }, {}],
  [{}, { co2TonnesPerGj: 0.26 }],
])('a plant may have %j %j', (unit, fuel) => {
  expect(findImplausible(plantWith(unit, fuel))).toEqual([]);
});
