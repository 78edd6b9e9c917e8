import { expect, it } from 'vitest';
import { validateCase } from '../../src-main/model/validation';
import { findWarnings } from '../../src-main/model/warnings';
import { realCase, steps, TWO_MODES } from './real-case';
import { linear, resting, running, windowOf } from './small-case';

const [small, large] = TWO_MODES.modes;
const modes = (first, second = {}) => ({
  ...TWO_MODES,
  modes: [
    { ...small, ...first },
    { ...large, ...second },
  ],
});
const changes = (...pairs) => ({ ...TWO_MODES, transitions: pairs.map(([from, to]) => ({ from, to })) });
const tier = (more) => ({ startCosts: [{ afterHours: 0, cost: 0, ...more }] });
const state = (more) => ({ initial: [{ unit: 'A', on: true, hours: 3, ...more }] });
const contract = (more) => ({ fuel: 'Gas', gj: 10, pricePerGj: 1, ...more });

// prettier-ignore
it.each([
  [tier({ runUp: steps([1, 21]) }), {}, /^Unit "A", start tier 1, run-up step 1: the output \(mw\) is 21 MW, above/],
  [{ runDown: steps([0, 5]) }, {}, /^Unit "A", run-down step 1: the duration \(hours\) is 0, but must be above 0/],
  [tier({ fuelGj: 5 }), {}, /^Unit "A", start tier 1: .*\(fuelGj\) needs a fuel/],
  [{ startFuel: 'Oill' }, {}, /^Unit "A": the start fuel \(startFuel\) "Oill" is not among the plant's fuels/],
  [{ forbiddenMw: [{ from: 50, to: 40 }] }, {}, /^Unit "A", forbidden range 1: .*\(to\) is 40 MW/],
  [{ ...TWO_MODES, forbiddenMw: [{ from: 10, to: 55 }] }, {}, /^Unit "A": .*\(forbiddenMw\) leaves mode "Small" no output/],
  [{ ambient: [{ celsius: 9 }, { celsius: 9 }] }, {}, /^Unit "A", ambient row 2: .*\(celsius\) must be above/],
  [{ ambient: [{ celsius: 9, maxFactor: 95 }] }, {}, /^Unit "A", ambient row 1: .*\(maxFactor\) is 95/],
  [{ ...TWO_MODES, cost: linear(1) }, {}, /^Unit "A": the cost curve has no meaning for a unit with modes/],
  [{ ...TWO_MODES, maxMw: 110 }, {}, /^Unit "A": .*\(maxMw\) is 110 MW, but the greatest of its modes' is 100 MW/],
  [modes({ fuel: 'Coal' }), {}, /^Unit "A", mode "Small": the fuel "Coal" is not among/],
  [modes({ heat: undefined }), {}, /^Unit "A", mode "Small": the cost curve is missing/],
  [modes({}, { name: 'Small' }), {}, /^Unit "A", mode "Small": the name appears twice/],
  [changes(['Small', 'Larg']), {}, /^Unit "A", transition 1: .*\(to\) "Larg" is not among the unit's modes/],
  [changes(['Small', 'Large'], ['Small', 'Large']), {}, /^Unit "A", transition 2: .* repeats transition 1/],
  [{ transitions: [{ from: 'a', to: 'b' }] }, {}, /^Unit "A": .*\(transitions\) has no meaning/],
  [TWO_MODES, state({}), /^Initial state of "A": the mode is missing/],
  [TWO_MODES, state({ mode: 'Small', mw: 70 }), /^Initial state of "A": .*\(mw\) is 70 MW, outside the mode's range/],
  [TWO_MODES, state({ mode: 'Small', modeHours: 4 }), /^Initial state of "A": .*\(modeHours\) is 4 h, longer/],
  [{}, state({ onInHours: 1 }), /^Initial state of "A": .*\(onInHours\) has no meaning/],
  [{}, state({ on: false, onInHours: 0.5 }), /^Initial state of "A": .*\(onInHours\) .* whole number of periods/],
  [{}, { ambientCelsius: [1, 2] }, /\(ambientCelsius\) has 2 values/],
  [{}, { fuelCaps: [{ fuel: 'Gas', gj: 1, from: 7 }] }, /^Fuel cap of "Gas": .*\(from\) is 7/],
  [{}, { takeOrPay: [contract({ to: 3 }), contract({ from: 3 })] }, /of "Gas": .*\(from\) is 3, so it shares period 3/],
  [{}, { takeOrPay: [contract({})], fuelPrices: [{ fuel: 'Gas', pricePerGj: [5, 0.5, 5, 5, 5, 5] }] }, /\(pricePerGj\) is 1, above .* 0.5 in period 2/],
  [modes({ heat: { ...linear(8), a: 0.1 } }), { fuelPrices: [{ fuel: 'Gas', pricePerGj: [5, -1, 5, 5, 5, 5] }] }, /in period 2 is negative, .* unit "A" in mode "Small"/],
])('refuses %j under %j', (unit, scenario, message) => {
  expect(validateCase(realCase(unit, scenario))).toMatchObject({ faults: [{ message: expect.stringMatching(message) }] });
});

it('refuses a crew with a unit that is unknown, or listed twice', () => {
  const day = realCase();
  day.plant.crews = [{ name: 'Shift', units: ['A', 'A', 'C'], starts: 1 }];
  expect(
    validateCase(day)
      .faults.map(({ message }) => message)
      .sort(),
  ).toEqual([
    expect.stringMatching(/^Crew "Shift": .* in entry 2 "A" is listed twice/),
    expect.stringMatching(/^Crew "Shift": .* in entry 3 "C" is not among the plant's units/),
  ]);
});

const warnings = (unit, scenario) =>
  findWarnings(realCase(unit, { ...resting(9), ...scenario })).map(({ message }) => message);
const slow = { rampUpMwPerHour: 30, rampDownMwPerHour: 30 };

// prettier-ignore
it.each([
  [slow, {}, 'A has a ramp, but may start or stop at full load.'],
  [{ ...slow, startLimitMw: 20 }, {}, 'may stop at full load. Give it a stop limit (stopLimitMw).'],
  [{ rampUpMwPerHour: 80 }, { periodMinutes: 15 }, 'may start at full load'],
  [modes({ minHours: 1.5 }), {}, 'mode "Small": the minimum time (minHours) of 1.5 hours is rounded up'],
  [modes({ heat: linear(2) }), {}, 'mode "Small": the heat curve (heat) gives 2 GJ a MWh'],
  [modes({ canStart: false }), {}, 'can never run: it is off, and has no mode'],
  [changes(['Large', 'Small']), {}, 'mode "Large" can never be used'],
  [tier({ runUp: steps([6, 0]) }), {}, 'can never run: its run-up does not end in time'],
  [{ runDown: steps([90, 5]) }, {}, 'its steps may be in minutes'],
  [{ ambient: [{ celsius: 0, maxFactor: 0.1 }] }, { ambientCelsius: 5 }, 'can never run: the temperature'],
  [{ ambient: [{ celsius: 0 }] }, {}, 'No temperature is given'],
  [{ ambient: [{ celsius: 0 }] }, { ambientCelsius: 288 }, 'Fahrenheit or kelvin'],
  [{ ambient: [{ celsius: 0, heatFactor: 102 }] }, { ambientCelsius: 5 }, '(heatFactor) of 102 is far from 1'],
  [{ startFuel: 'Oil' }, {}, '(startFuel) has no effect'],
  [{}, { takeOrPay: [contract({})] }, 'is paid in full'],
])('warns of %j under %j', (unit, scenario, text) => {
  expect(warnings(unit, scenario)).toEqual([expect.stringContaining(text)]);
});

it.each([
  ['a ramp that crosses the range in a period', { rampUpMwPerHour: 80, rampDownMwPerHour: 80 }, {}],
  ['limits that are given', { ...slow, startLimitMw: 100, stopLimitMw: 100 }, {}],
  ['a unit that runs all day', slow, { ...running(9, 50), ...windowOf('on', 1, 6) }],
  ['a unit that starts and stops in a small mode', { ...slow, ...TWO_MODES }, { co2Price: 80 }],
  ['a fuel that only starts burn', { fuel: 'Gas', ...tier({ fuelGj: 5 }) }, { co2Price: 80 }],
])('does not warn of %s', (_, unit, scenario) => {
  expect(warnings(unit, scenario)).toEqual([]);
});
