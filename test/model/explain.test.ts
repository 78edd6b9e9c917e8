import { describe, expect, it } from 'vitest';
import { explainPlan } from '../../src-main/model/explain';
import { describeOrder, listOrders } from '../../src-main/model/plan/orders';
import { findWarnings } from '../../src-main/model/warnings';
import { linear, planOf, resting, running, smallCase, windowOf } from './small-case';

const explain = (unit, scenario, mw) => explainPlan(smallCase(unit, scenario), planOf(smallCase(unit, scenario), mw));

// prettier-ignore
it.each([
  [{}, {}, [0, 20, 50, 100], [null, 'minimum', null, 'maximum']],
  [{ rampUpMwPerHour: 10, rampDownMwPerHour: 15 }, running(9, 40), [50, 55, 40, 41], ['ramp-up', 'ramp-down', 'ramp-down', null]],
  [{ startLimitMw: 30, stopLimitMw: 40 }, {}, [30, 40, 0, 0], ['start-limit', 'stop-limit', null, null]],
  [{ minUpHours: 4 }, running(1), [20, 50, 20, 20], ['minimum-up', null, 'minimum-up', 'minimum']],
  [{ minDownHours: 2 }, resting(1), [0, 50, 0, 0], ['minimum-down', null, null, 'minimum-down']],
  [{}, windowOf('off', 2, 2), [0, 0, 0, 0], [null, 'outage', null, null]],
  [{}, windowOf('on', 1, 2), [20, 100, 20, 0], ['must-run', 'maximum', 'minimum', null]],
  [{}, windowOf('derate', 1, 2, 60), [60, 50, 60, 0], ['derate', null, null, null]],
  [{}, windowOf('fixed', 4, 4, 100), [0, 0, 100, 100], [null, null, 'maximum', 'fixed']],
])('says what holds a unit under %j and %j', (unit, scenario, mw, holds) => {
  expect(explain(unit, scenario, mw).heldBy[0]).toEqual(holds);
});

it('sums up each unit, and sets reserve held against reserve needed', () => {
  const unit = { fuel: 'Gas', heat: linear(8, 40), startCosts: [{ afterHours: 0, cost: 70 }], stopCost: 5 };
  const { unitSummaries, reserve } = explain(
    unit,
    { periodMinutes: 30, co2Price: 10, reserve: { percent: 10, mw: 3 } },
    [50, 0, 100, 50],
  );
  expect(unitSummaries[0]).toEqual({
    name: 'A',
    cost: 1000 + 4300 + 430 + 140 + 5,
    costByKind: { running: 1000, fuel: 4300, co2: 430, starts: 140, stops: 5 },
    energyMwh: 100,
    starts: 2,
    hoursRun: 1.5,
    fuelGj: 860,
    co2Tonnes: 43,
  });
  expect(reserve).toEqual({ neededMw: [15, 15, 15, 15], heldMw: [180, 80, 180, 180] });
});

it('lists orders by clock time', () => {
  const startCosts = [0, 2, 9].map((afterHours) => ({ afterHours, cost: 100 + afterHours }));
  const day = smallCase(
    { startCosts },
    { ...running(3, 70), ...windowOf('off', 1, 1), start: '2026-03-29T00:00+01:00', timeZone: 'Europe/Berlin' },
  );
  expect(
    listOrders(day, planOf(day, [0, 0, 40, 0])).map((order) => [
      order.time.label,
      order.unit,
      describeOrder(order),
      order.cost,
    ]),
  ).toEqual([
    ['00:00', 'A', 'Trip from 70 MW', 0],
    ['00:00', 'B', 'Start to 120 MW', 0],
    ['03:00', 'A', 'Warm start to 40 MW', 102],
    ['04:00', 'A', 'Stop from 40 MW', 0],
  ]);
});

describe('warnings', () => {
  it('are absent for a complete case', () => {
    expect(
      findWarnings(
        smallCase(
          { minUpHours: 0.1 + 0.2, rampUpMwPerHour: 9, startLimitMw: 20 },
          { ...running(3, 50), periodMinutes: 6 },
        ),
      ),
    ).toEqual([]);
  });

  it.each([
    [{}, { initial: undefined }, 'No initial state is given'],
    [{ minUpHours: 2.2 }, { periodMinutes: 15 }, '(minUpHours) of 2.2 hours is rounded up to 9 periods, or 2.25 hours'],
    [{}, windowOf('derate', 1, 4, 10), 'Unit "A" can never run: it is out of service in every period'],
    [{ minDownHours: 5 }, {}, 'can never run: its minimum down time'],
    [{}, { startCaps: [{ unit: 'A', starts: 0 }] }, 'can never run: it is off and may not start'],
    [{ rampUpMwPerHour: 5, startLimitMw: 20 }, running(1), 'No initial output is given for A'],
    [{ fuel: 'Gas' }, {}, 'has no heat curve'],
    [{}, { co2Price: 80 }, 'The CO2 price has no effect'],
  ])('speak of %j under %j', (unit, scenario, text) => {
    const messages = findWarnings(smallCase(unit, { ...resting(1), ...scenario })).map(({ message }) => message);
    expect(messages).toEqual([expect.stringContaining(text)]);
  });
});
