import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { validateCase } from '../../src-main/model/validation';
import { planFrom, realCase, steps, TWO_MODES } from './real-case';
import { linear, resting, running, windowOf } from './small-case';

const runUp = { startCosts: [{ afterHours: 0, cost: 0, runUp: steps([0.5, 0], [1, 10]) }] };
const runDown = { runDown: steps([1.5, 10]) };
const warm = { ambient: [{ celsius: 0 }, { celsius: 40, maxFactor: 0.8, heatFactor: 1.1 }] };
const gas = { cost: undefined, fuel: 'Gas', heat: linear(8) };
const state = (more) => ({ initial: [{ unit: 'A', on: false, hours: 9, ...more }] });
const inMode = (mode, mw, modeHours?) => state({ on: true, mode, mw, modeHours });
const jump = { ...TWO_MODES, rampUpMwPerHour: 10, transitions: [{ from: 'Small', to: 'Large', jumpMw: 20, cost: 70 }] };

function valid(unit, scenario, plant = {}) {
  const day = realCase(unit, scenario);
  Object.assign(day.plant, plant);
  expect(validateCase(day)).toMatchObject({ ok: true });
  return day;
}
const broken = (day, plan) => checkPlan(day, plan).findings.map(({ rule, period }) => `${rule} ${period ?? ''}`.trim());
const rulesBroken = (day, text) => broken(day, planFrom(day, text));

describe('the checker passes one plan and refuses its neighbour', () => {
  // prettier-ignore
  it.each([
    ['a run-up has its output', runUp, {}, '(0) (10) 20 20 20 20', '(0) (9) 20 20 20 20', 'run-up 2'],
    ['a run-up lies in the horizon', runUp, {}, '(0) (10) 20 20 20 20', '(10) 20 20 20 20 20', 'run-up 2'],
    ['a run-up keeps clear of an outage', runUp, windowOf('off', 1, 1), '0 (0) (10) 20 20 20', '(0) (10) 20 20 20 20', 'run-up 1'],
    ['a run-up keeps clear of a run-down', { ...runUp, runDown: steps([1, 0]) }, running(9), '20 0 0 (10) 20 20', '20 0 (10) 20 20 20', 'run-up 2'],
    ['a run-up under way ends on time', runUp, state({ onInHours: 1 }), '(10) 20 20 20 20 20', '0 0 (0) (10) 20 20', 'run-up 2'],
    ['a run-up may end past the horizon', runUp, state({ onInHours: 6 }), '0 0 0 0 0 (10)', '0 0 0 0 0 0', 'run-up 6'],
    ['a run-down has its output', runDown, running(9), '20 (10) (5) 0 0 0', '20 (10) 0 0 0 0', 'run-down 3'],
    ['a run-down ends before a start', runDown, running(9), '20 (10) (5) 20 20 (10)', '20 (10) 20 20 20 20', 'run-down 3'],
    ['a run-down keeps clear of an outage', runDown, { ...running(9), ...windowOf('off', 4, 6) }, '20 (10) (5) 0 0 0', '20 20 (10) (5) 0 0', 'run-down 4'],
    ['a trip has no run-down', runDown, { ...running(9), ...windowOf('off', 1, 1) }, '0 0 0 0 0 0', '0 (5) 0 0 0 0', 'limits 2'],
    ['a run-down under way goes on', runDown, state({ hours: 1, runningDown: true }), '(5) 0 0 0 0 0', '0 0 0 0 0 0', 'run-down 1'],
    ['a forbidden range is open', { forbiddenMw: [{ from: 40, to: 60 }] }, {}, '40 60 40 0 0 0', '40 59 40 0 0 0', 'forbidden-range 2'],
    ['warmth lowers the maximum', warm, { ambientCelsius: [-9, 20, 50, 0, 0, 0] }, '100 90 80 0 0 0', '100 91 80 0 0 0', 'ambient 2'],
    ['a mode has its limits', TWO_MODES, {}, '50:Small 50:Small 0 0 0 0', '50:Small 51:Small 0 0 0 0', 'limits 2'],
    ['a start is into a mode that can', TWO_MODES, {}, '0 0 0 0 0 50:Small', '0 0 0 0 0 60:Large', 'mode-start 6'],
    ['a stop is from a mode that can', TWO_MODES, inMode('Large', 60), '20:Small 20:Small 0 0 0 0', '60:Large 0 0 0 0 0', 'mode-stop 2'],
    ['a mode has its time', TWO_MODES, inMode('Small', 20, 1), '20:Small 0 0 0 0 0', '0 0 0 0 0 0', 'mode-time 1'],
    ['a trip overrides the mode', TWO_MODES, { ...inMode('Large', 60), ...windowOf('off', 1, 1) }, '0 0 0 0 0 0', '0 20:Small 0 0 0 0', 'mode-time 3'],
    ['a change is listed', jump, {}, '0 0 0 50:Small 50:Small 60:Large', '0 0 50:Small 50:Small 60:Large 50:Small', 'transition 6'],
    ['a jump widens the ramp', jump, {}, '0 0 0 50:Small 50:Small 80:Large', '0 0 0 50:Small 50:Small 81:Large', 'ramp 6'],
    ['a cap holds over its span', gas, { fuelCaps: [{ fuel: 'Gas', gj: 800, from: 2, to: 3 }] }, '99 50 50 99 0 0', '0 50 51 0 0 0', 'fuel-cap'],
    ['start fuel counts in a cap', { startFuel: 'Oil', startCosts: [{ afterHours: 0, cost: 0, fuelGj: 9 }] }, { fuelCaps: [{ fuel: 'Oil', gj: 8, to: 2 }] }, '0 0 20 0 0 0', '0 20 20 0 0 0', 'fuel-cap'],
  ])('%s', (_, unit, scenario, good, bad, finding) => {
    const day = valid(unit, scenario);
    expect(rulesBroken(day, good)).toEqual([]);
    expect(rulesBroken(day, bad)).toEqual([finding]);
  });

  it('a crew counts a start before the horizon, and one exactly its span ago no longer', () => {
    const crews = [{ name: 'Shift', units: ['A', 'B'], starts: 1, hours: 3 }];
    const day = valid({}, { initial: [{ unit: 'B', on: true, hours: 1 }] }, { crews });
    expect(rulesBroken(day, '0 0 20 20 20 20')).toEqual([]);
    expect(rulesBroken(day, '0 20 20 20 20 20')).toEqual(['crew 2']);
    expect(explainPlan(day, planFrom(day, '0 0 0 20 0 0')).heldBy[0]).toEqual([
      'crew',
      'crew',
      null,
      'minimum',
      null,
      'crew',
    ]);
  });

  it.each([
    [[null, 'Small', 'Small', null, null, null], 'Period 1: A is on, but has no mode.'],
    [
      ['Small', 'Huge', null, null, null, null],
      'Period 2: A is in mode "Huge", but its modes are "Small" and "Large".',
    ],
    [undefined, 'The plan has 0 values for the mode of A, but the case has 6 periods.'],
  ])('the modes %j do not fit the case', (mode, message) => {
    const day = valid(TWO_MODES, {});
    const plan = planFrom(day, '20:Small 20:Small 0 0 0 0');
    plan.units[0].mode = mode;
    expect(checkPlan(day, plan).findings).toMatchObject([{ rule: 'shape', message }]);
  });
});

describe('reserve', () => {
  const product = (direction, offMw?) => ({
    reserveProducts: [{ name: 'P', direction, providers: [{ name: 'A', offMw }] }],
  });
  const holding = (day, text, mw) => ({
    ...planFrom(day, text),
    reserveProducts: [{ name: 'P', soldMw: mw.map(() => 0), held: [{ name: 'A', mw }] }],
  });
  const heldByA = (day, plan) =>
    explainPlan(day, plan).reserve.heldMw.map((mw, period) => mw - (200 - plan.units[1].mw[period]));

  it('sees the mode, the temperature and the upward products, and nothing of a run-up', () => {
    const day = valid({ ...TWO_MODES, ...warm, ...runUp }, { ambientCelsius: 40, ...product('both') });
    const plan = holding(day, '(0) (10) 20:Small 30:Small 70:Large 70:Large', [0, 0, 0, 4, 0, 10]);
    expect(heldByA(day, plan)).toEqual([0, 0, 20, 6, 10, 0]);
  });

  it('sees a jump under the rule ramp', () => {
    const day = valid(jump, { ...inMode('Small', 40), reserve: { rule: 'ramp' } });
    expect(heldByA(day, planFrom(day, '40:Small 60:Large 60:Large 60:Large 70:Large 70:Large'))).toEqual([
      10, 10, 10, 10, 0, 10,
    ]);
  });

  it("holds a downward product above the mode's minimum", () => {
    const day = valid(TWO_MODES, { ...inMode('Large', 70), ...product('down') });
    expect(broken(day, holding(day, new Array(6).fill('70:Large').join(' '), [10, 11, 0, 0, 0, 0]))).toEqual([
      'holding 2',
    ]);
  });

  it('holds nothing while off during a run-up or run-down', () => {
    const day = valid({ ...runUp, runDown: steps([1, 0]) }, product('up', 30));
    const plan = holding(day, '0 (0) (10) 20 (0) 0', [30, 30, 0, 0, 30, 30]);
    expect(broken(day, plan)).toEqual(['holding 2', 'holding 5']);
  });
});

it('prices start fuel, heat by the weather, fuel by the period, a change of mode and fuel not taken', () => {
  const startCosts = [{ afterHours: 0, cost: 300, fuelGj: 10, runUp: steps([1, 10]) }];
  const day = valid(
    { ...jump, ...warm, startCosts, startFuel: 'Oil' },
    {
      ambientCelsius: [0, 0, 0, 0, 40, 0],
      co2Price: 100,
      fuelPrices: [{ fuel: 'Gas', pricePerGj: [9, 9, 9, 4, 6, 9] }],
      takeOrPay: [{ fuel: 'Gas', gj: 500, pricePerGj: 2, from: 5 }],
    },
  );
  const { costByKind, unitSummaries } = explainPlan(day, planFrom(day, '0 0 (10) 30:Small 40:Small 60:Large'));
  const [gasGj, oilGj] = [240 + 352, 10 + 420];
  expect(costByKind).toMatchObject({
    fuel: expect.closeTo(240 * 4 + 352 * 6 + oilGj * 12),
    co2: expect.closeTo(gasGj * 5 + oilGj * 8),
    starts: 300,
    transitions: 70,
    takeOrPay: expect.closeTo((500 - 352) * 2),
  });
  expect(unitSummaries[0]).toMatchObject({
    energyMwh: 140,
    runUpMwh: 10,
    startFuelGj: 10,
    modeChanges: 1,
    modes: [{ hoursRun: 2 }, { hoursRun: 1, fuelGj: 420 }],
  });
});

// prettier-ignore
it.each([
  [{ ...runUp, ...runDown }, {}, '(0) (10) 50 (10) (5) 0', 'run-up run-up - run-down run-down run-up-time'],
  [runUp, resting(9), '0 0 0 0 0 0', 'run-up-time run-up-time - - - -'],
  [{ ...warm, minMw: 85 }, { ambientCelsius: [0, 20, 40, 40, 0, 0] }, '100 90 0 0 0 0', 'maximum ambient ambient ambient - -'],
  [warm, { ambientCelsius: 20, ...windowOf('derate', 1, 1, 70) }, '70 90 0 0 0 0', 'derate ambient - - - -'],
  [{ forbiddenMw: [{ from: 40, to: 60 }] }, {}, '40 60 70 0 0 0', 'forbidden-range forbidden-range - - - -'],
  [TWO_MODES, {}, '50:Small 50:Small 50:Small 60:Large 100:Large 20:Small', 'mode-maximum mode-time mode-maximum mode-minimum maximum minimum'],
  [jump, {}, '0 0 0 35:Small 40:Small 70:Large', '- - - - ramp-up ramp-up'],
])('names what holds %j under %j', (unit, scenario, text, holds) => {
  const day = valid(unit, scenario);
  expect(rulesBroken(day, text)).toEqual([]);
  expect(explainPlan(day, planFrom(day, text)).heldBy[0].map((hold) => hold ?? '-').join(' ')).toBe(holds);
});
