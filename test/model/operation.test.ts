import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { fullLoadCost, fullLoadCosts } from '../../src-main/model/features/thermal/full-load';
import { listFuelUse } from '../../src-main/model/plan/fuel-use';
import { describeOrder, describeStateBefore, listOrders } from '../../src-main/model/plan/orders';
import { describeStatus, unitStatuses } from '../../src-main/model/plan/statuses';
import { planFrom, realCase, steps, TWO_MODES } from './real-case';
import { linear, running } from './small-case';

const tiers = [
  { afterHours: 0, cost: 100, runUp: steps([1, 10]) },
  { afterHours: 8, cost: 300, fuelGj: 40, runUp: steps([1, 0], [0.5, 10]) },
];
const gradual = { startCosts: tiers, startFuel: 'Oil', runDown: steps([0.5, 10], [1, 0]) };

function orders(day, text) {
  const plan = planFrom(day, text);
  expect(checkPlan(day, plan).findings).toEqual([]);
  return listOrders(day, plan).filter(({ unit }) => unit === 'A');
}
const lines = (day, text) => orders(day, text).map((order) => `${order.time.label} ${describeOrder(order)}`);

describe('orders', () => {
  test('lead through the run-up, the modes and the run-down, to the minute', () => {
    const transitions = [
      { from: 'Small', to: 'Large', cost: 7 },
      { from: 'Large', to: 'Small' },
    ];
    const day = realCase({ ...gradual, ...TWO_MODES, transitions }, { demandMw: new Array(9).fill(120) });
    const text = '(0) (5) 20:Small 50:Small 80:Large 40:Small 30:Small (5) (0)';
    expect(lines(day, text)).toEqual([
      '00:30 Begin cold start-up',
      '01:30 Synchronise, to 10 MW',
      '02:00 At minimum in mode Small, 20 MW',
      '04:00 Change to mode Large, to 80 MW',
      '05:00 Change to mode Small, to 40 MW',
      '07:00 Begin shut-down from 30 MW',
      '07:30 Off line',
    ]);
    expect(orders(day, text).map((order) => [order.time.period, order.cost, describeStateBefore(order)])).toEqual([
      [1, 0, ''],
      [2, 0, ''],
      [3, 300, 'Long off'],
      [5, 7, 'In its mode for 2 h'],
      [6, 0, 'In its mode for 1 h'],
      [8, 0, 'On for 5 h'],
      [8, 0, ''],
    ]);
    expect(unitStatuses(day, planFrom(day, text))[0].map(describeStatus).join(', ')).toBe(
      'Run-up, Run-up, On in mode Small, On in mode Small, On in mode Large, On in mode Small, On in mode Small, Run-down, Run-down',
    );
  });

  test('leave out what was ordered before the horizon', () => {
    const day = realCase(gradual, { initial: [{ unit: 'A', on: false, hours: 20, onInHours: 1 }] });
    expect(lines(day, '(5) 60 60 60 60 60')).toEqual([
      '00:30 Synchronise, to 10 MW',
      '01:00 At minimum, then to 60 MW',
    ]);
  });

  test('join the start-up and the synchronising where the first step gives power, and a trip has no shut-down', () => {
    const day = realCase(gradual, { ...running(5, 50), windows: [{ unit: 'A', kind: 'off', from: 1, to: 1 }] });
    expect(lines(day, '0 (10) 20 20 20 20')).toEqual([
      '00:00 Trip from 50 MW',
      '01:00 Begin hot start-up and synchronise, to 10 MW',
      '02:00 At minimum, 20 MW',
    ]);
  });

  test('tell the repeated hour apart, and the midnight at the end', () => {
    const clock = { start: '2026-10-25T00:00:00+02:00', timeZone: 'Europe/Berlin', demandMw: new Array(25).fill(120) };
    const day = realCase({ ...gradual, runDown: steps([1, 10]) }, clock);
    expect(lines(day, `0 0 (0) (5) ${'20 '.repeat(20)}(10)`)).toEqual([
      '02:30 (UTC+2) Begin cold start-up',
      '02:30 (UTC+1) Synchronise, to 10 MW',
      '03:00 At minimum, 20 MW',
      '23:00 Begin shut-down from 20 MW',
      '24:00 Off line',
    ]);
  });
});

describe('the use of fuel', () => {
  test('is in the measure of each fuel, with its starts, caps and contracts', () => {
    const day = realCase(
      { ...gradual, ...TWO_MODES },
      { fuelCaps: [{ fuel: 'Oil', gj: 1000, from: 5 }], takeOrPay: [{ fuel: 'Gas', gj: 1000, pricePerGj: 2 }] },
    );
    const [gas, oil] = listFuelUse(day, planFrom(day, '(0) (5) 20:Small 50:Small 80:Large 40:Small'));
    expect(gas).toMatchObject({ measure: 'GJ', amount: 880, byPeriod: [0, 0, 160, 400, 0, 320] });
    expect(gas.contracts).toEqual([{ from: 1, to: 6, amount: 1000, used: 880, left: 120, cost: 240 }]);
    expect(oil).toMatchObject({
      measure: 't',
      gj: 600,
      amount: 15,
      byUnit: [{ name: 'A', byPeriod: [0, 0, 1, 0, 14, 0] }],
    });
    expect(oil.caps).toEqual([{ from: 5, to: 6, amount: 25, used: 14, left: 11 }]);
  });

  test('falls into gas days by the wall clock, which share a period that they cut', () => {
    const clock = { start: '2026-03-28T00:00:00+01:00', timeZone: 'Europe/Berlin', demandMw: new Array(47).fill(120) };
    const day = realCase({ fuel: 'Gas', heat: linear(0, 100) }, clock);
    day.plant.fuels![0].gasDayStart = '06:30';
    const [{ byGasDay }] = listFuelUse(day, planFrom(day, new Array(47).fill(50).join(' ')));
    expect(byGasDay).toMatchObject([
      { day: 'Fri 27 Mar', from: 1, to: 7, hours: 6.5, isWhole: false, gj: 650 },
      { day: 'Sat 28 Mar', from: 7, to: 30, hours: 23, isWhole: true, gj: 2300 },
      { day: 'Sun 29 Mar', from: 30, to: 47, hours: 17.5, isWhole: false, gj: 1750 },
    ]);
  });
});

test('the full-load cost counts fuel and CO2, mode by mode', () => {
  const { units, fuels } = realCase(TWO_MODES).plant;
  expect(fullLoadCosts(units[0], { fuels, co2Price: 100 })).toMatchObject([
    { mode: 'Small', fuelName: 'Gas', fuel: 40, co2: 40, total: 80 },
    { mode: 'Large', fuelName: 'Oil', fuel: 84, total: expect.closeTo(140) },
  ]);
  expect(fullLoadCost(units[0], { fuels })).toMatchObject({ mode: 'Large', total: 84 });
  expect(fullLoadCost(units[1], {})).toMatchObject({ running: 50, total: 50 });
  expect(fullLoadCost(units[0], {})).toBeUndefined();
});
