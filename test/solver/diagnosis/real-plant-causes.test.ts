import { describe, expect, it } from 'vitest';
import { valueAt } from '../../../src-main/model/basics/partly';
import { explainInfeasibility, findDirectCauses } from '../../../src-main/solver/diagnosis';
import { firstPeriods } from '../../../src-main/solver/diagnosis/first-periods';
import { solve } from '../../../src-main/solver/host/solve';
import { linear, running, smallCase, windowOf } from '../../model/small-case';

const options = { method: 'milp', gap: 0, timeLimitSeconds: 60 } as const;
const steps = (...mw: number[]) => mw.map((step) => ({ hours: 1, mw: step }));
const runUp = (...mw: number[]) => ({ startCosts: [{ afterHours: 0, cost: 1, runUp: steps(...mw) }] });
const off = (state: object) => ({ initial: [{ unit: 'A', on: false, hours: 1, ...state }] });
const inMode = (mode: string, hours = 9, mw?: number) => ({ initial: [{ unit: 'A', on: true, hours, mode, mw }] });
const modal = (one = {}, two = {}, unit = {}) => ({
  cost: undefined,
  modes: [
    { name: 'One', minMw: 20, maxMw: 50, cost: linear(10), ...one },
    { name: 'Two', minMw: 60, maxMw: 100, cost: linear(10), ...two },
  ],
  ...unit,
});
const battery = (store = {}) => ({
  stores: [{ name: 'Battery', capacityMwh: 30, chargeMw: 20, dischargeMw: 20, ...store }],
});
const level = (startMwh: number, endMwh?: number) => ({ storeLevels: [{ store: 'Battery', startMwh, endMwh }] });
const withoutB = { windows: [{ unit: 'B', kind: 'off', from: 1, to: 2 }] };
const burner = { fuel: 'Gas', heat: linear(2) };
const hot = { ambient: [{ celsius: 0 }, { celsius: 40, maxFactor: 0.8 }] };

function caseOf(unit, scenario, plant = {}) {
  const small = smallCase(unit, scenario);
  return { ...small, plant: { ...small.plant, ...plant } };
}

// prettier-ignore
it.each([
  ['a run-up', runUp(10, 20), { demandMw: [210, 220, 300] }],
  ['a run-up under way', runUp(10, 20), { demandMw: [220, 300], ...off({ onInHours: 1 }) }],
  ['a run-up that ends after the horizon', runUp(10, 20), { demandMw: [210], ...off({ onInHours: 2 }) }],
  ['a run-down', { runDown: steps(15) }, { demandMw: [100, 215], ...running(9), ...windowOf('derate', 2, 2, 0) }],
  ['a run-down under way', { runDown: steps(20, 15) }, { demandMw: [215], ...off({ runningDown: true }) }],
  ['a jump', modal({}, {}, { rampUpMwPerHour: 10, transitions: [{ from: 'One', to: 'Two', jumpMw: 40 }] }), { demandMw: [300], ...inMode('One', 9, 50) }],
  ['a fixed output at the end of a forbidden range', { forbiddenMw: [{ from: 40, to: 70 }] }, { demandMw: [40], ...windowOf('fixed', 1, 1, 40) }],
  ['a fixed output at the end of a mode', modal(), { demandMw: [60], ...windowOf('fixed', 1, 1, 60) }],
  ['discharging', {}, { demandMw: [320, 100], ...level(20) }, battery()],
  ['charging', {}, { demandMw: [5], ...windowOf('on', 1, 1) }, battery()],
  ['a priced imbalance', {}, { demandMw: [400, 5], ...windowOf('on', 2, 2), imbalance: { shortPrice: 99, surplusPrice: 9 } }],
])('a day that needs %s has a plan, and so have its first periods', async (_, unit, scenario, plant?) => {
  const whole = caseOf(unit, scenario, plant);
  expect(findDirectCauses(whole)).toEqual([]);
  for (let count = 1; count <= scenario.demandMw.length; count++)
    expect((await solve({ case: firstPeriods(whole, count), options })).status).toBe('optimal');
});

describe('a cause names', () => {
  // prettier-ignore
  it.each([
    ['a run-up that is too long', runUp(10, 20), { demandMw: [100, 260, 260] }, {}, 2, 'plant.units.0.startCosts.0.runUp',
      '40 MW is missing. A cannot be on, and gives at most 20 MW: its run-up takes 2 hours, and none is under way.'],
    ['a run-up that an outage bars', runUp(10, 20), { demandMw: [100, 100, 100, 260], ...windowOf('off', 2, 2) }, {}, 4, 'scenario.windows.0',
      'its run-up takes 2 hours, and it has an outage in period 2'],
    ['a run-up that gives too much', runUp(10, 20), { demandMw: [100, 100, 5, 260] }, {}, 4, 'plant.units.0.startCosts.0.runUp',
      'the run-up of A (1 h at 10 MW, then 1 h at 20 MW)'],
    ['a run-up under way', runUp(10, 20), { demandMw: [10, 15, 50], ...off({ onInHours: 2 }) }, {}, 2, 'scenario.initial.0',
      '5 MW is too much. A gives 20 MW: it is running up, and comes on in period 3.'],
    ['a run-up under way into an outage', runUp(10, 20), { ...off({ onInHours: 2 }), ...windowOf('off', 2, 2) }, {}, 2, 'scenario.initial.0',
      'it is running up, and comes on in period 3, but it has an outage in period 2'],
    ['a run-up under way that ends too soon', { minDownHours: 4 }, off({ onInHours: 1 }), {}, 2, 'plant.units.0.minDownHours',
      'It must run: it is running up, and comes on in period 2.'],
    ['a run-down under way', { runDown: steps(20, 15) }, { demandMw: [10], ...off({ runningDown: true }) }, {}, 1, 'plant.units.0.runDown',
      'A gives 15 MW: it stopped 1 hour ago, and is still running down (1 h at 20 MW, then 1 h at 15 MW)'],
    ['a run-down', { runDown: steps(15) }, { demandMw: [260, 10], ...running(9) }, {}, 2, 'plant.units.0.runDown',
      'the run-down of A (1 h at 15 MW)'],
    ['the minimum time in the first mode', modal({ minHours: 3 }), { demandMw: [100, 260], ...inMode('One', 1) }, {}, 2, 'plant.units.0.modes.0.minHours',
      'A can reach only 50 MW: it has been in mode One (20 to 50 MW) for only 1 hour'],
    ['the minimum time in a later mode', modal({}, { minHours: 2 }), { demandMw: [280, 40], ...inMode('One') }, {}, 2, 'plant.units.0.modes.1.minHours',
      'the minimum time in mode Two of A (2 hours)'],
    ['a missing transition', modal({ canStop: false }, {}, { transitions: [] }), { demandMw: [100, 280], ...inMode('One') }, {}, 2, 'plant.units.0.transitions',
      '30 MW is missing. The rules in conflict are the lack of a transition of A from One to Two and the rule that A cannot stop from mode One'],
    ['a mode closed to a start', modal({}, { canStart: false }), { demandMw: [280] }, {}, 1, 'plant.units.0.modes',
      'no mode that it can start into gives more than 50 MW'],
    ['a forbidden range', { forbiddenMw: [{ from: 40, to: 70 }] }, { demandMw: [30, 50], ...withoutB }, {}, 2, 'plant.units.0.forbiddenMw.0',
      'the forbidden range of A (40 to 70 MW)'],
    ['a fixed output in a forbidden range', { forbiddenMw: [{ from: 40, to: 70 }] }, windowOf('fixed', 2, 2, 55), {}, 2, 'plant.units.0.forbiddenMw.0',
      '55 MW lies in its forbidden range of 40 to 70 MW'],
    ['a fixed output between two modes', modal(), windowOf('fixed', 2, 2, 55), {}, 2, 'plant.units.0.modes',
      'none of its modes gives 55 MW'],
    ['a cap in the measure of its fuel', burner, { demandMw: [250, 250], fuelCaps: [{ fuel: 'Gas', gj: 150 }] },
      { fuels: [{ name: 'Gas', pricePerGj: 1, measure: 'Sm3', heatingValueGj: 0.04 }] }, 2, 'scenario.fuelCaps.0.gj',
      'The Gas cap (3,750 Sm³) runs out; with 5,000 Sm³, every period can be met.'],
    ['the temperature', hot, { demandMw: [295, 295], ambientCelsius: [0, 20] }, {}, 2, 'scenario.ambientCelsius.1',
      '5 MW is missing. A can reach only 90 MW: at 20 °C its maximum is 90 MW.'],
    ['a crew', {}, { demandMw: [0, 250] }, { crews: [{ name: 'Shift', units: ['A', 'B'], starts: 1, hours: 2 }] }, 2, 'plant.crews.0.starts',
      '50 MW is missing. The rule in the way is the crew Shift (1 start within 2 hours).'],
    ['the cap on one span, and no contract', burner, { demandMw: [250, 250, 250], takeOrPay: [{ fuel: 'Gas', gj: 10, pricePerGj: 1 }],
      fuelCaps: [{ fuel: 'Gas', gj: 900 }, { fuel: 'Gas', gj: 150, from: 2, to: 3 }] }, {}, 3, 'scenario.fuelCaps.1.gj',
      '25 MW is missing. The Gas cap in periods 2 to 3 (150 GJ) runs out; with 200 GJ, every period can be met.'],
    ['a store that runs empty', {}, { demandMw: [320, 320, 100, 100], ...level(30) }, battery(), 2, 'scenario.storeLevels.0.startMwh',
      '10 MW is missing. The rule in the way is the level of Battery (0 to 30 MWh, starting at 30 MWh), given the demand in period 1.'],
    ['an end level that is out of reach', {}, { demandMw: [100], ...level(0, 30) }, battery(), 1, 'scenario.storeLevels.0.endMwh',
      'Battery must be at its end level of 30 MWh after period 1, but can reach only 20 MWh'],
    ['an end level that the demand leaves no room for', {}, { demandMw: [295, 293], ...level(0, 30) }, battery(), 2, 'scenario.storeLevels.0.endMwh',
      'With an end level of 12 MWh, every period can be met.'],
    ['the need of a product', {}, { demandMw: [100, 290], reserveProducts: [{ name: 'FCR', direction: 'up', needMw: [5, 25] }] }, {}, 2, 'scenario.reserveProducts.0.needMw.1',
      'Period 2 needs 25 MW of FCR on top of its demand of 290 MW, but no plan holds more than 10: 15 MW is missing.'],
  ])('%s', async (_, unit, scenario, plant, period, path, text) => {
    const infeasible = caseOf(unit, scenario, plant);
    const { status, causes } = await solve({ case: infeasible, options });
    expect(status).toBe('infeasible');
    expect(causes[0].message).toContain(text);
    expect(causes[0].periods.at(-1)).toBe(period);
    expect(causes[0].fields.map((field) => field.path.join('.'))).toContain(path);
    for (const field of causes[0].fields) expect(valueAt(infeasible, field.path)).toBeDefined();
  });

  it('clock times, where the scenario has a start', () => {
    const dated = smallCase(
      {},
      { start: '2026-03-02T06:00:00+01:00', demandMw: [100, 260, 100], ...windowOf('off', 1, 2) },
    );
    const [{ message, fields }] = findDirectCauses(dated);
    expect(message).toBe(
      'Period 2 (07:00) needs 260 MW, but the units can reach only 200: 60 MW is missing. A cannot run: it has an outage from 06:00 to 08:00.',
    );
    expect(fields.map(({ label }) => label)).toEqual(['Outage of A from 06:00 to 08:00', 'Demand at 07:00']);
  });

  it('a pin as a pin, and a window of the scenario as before', async () => {
    const windows = [{ unit: 'B', kind: 'derate', from: 2, to: 2, mw: 50 }, ...windowOf('off', 2, 2).windows];
    const [{ message }] = findDirectCauses({ ...smallCase({}, { windows }), firstPin: 1 });
    expect(message).toContain('it is derated to 50 MW in period 2');
    expect(message).toContain('A cannot run: it is pinned off in period 2.');

    const subtle = smallCase({ runDown: steps(15) }, { demandMw: [260, 100], ...running(9), ...windowOf('off', 2, 2) });
    const [cause] = await explainInfeasibility({ ...subtle, firstPin: 0 }, 60);
    expect(cause.message).toContain('the pin that holds A off in period 2');
  });
});
