import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { listOrders } from '../../src-main/model/plan/orders';
import { validateCase } from '../../src-main/model/validation';
import { stationRun } from '../reports/station-run';
import {
  barredFromStandby,
  caseWithPins,
  nextPin,
  pinSpans,
  rulesAgainstPins,
  withSpan,
} from '../../src-renderer/runs/what-if/pins';

const cost = { kind: 'quadratic', a: 0, b: 10, c: 0 };

function twoUnits(changesToA = {}, scenario = {}) {
  return {
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'Plant',
      units: [
        { name: 'A', minMw: 10, maxMw: 100, cost, ...changesToA },
        { name: 'B', minMw: 10, maxMw: 100, cost },
      ],
    },
    scenario: {
      name: 'Day',
      periodMinutes: 60,
      demandMw: [50, 50, 50],
      initial: [{ unit: 'A', on: true, hours: 2, mw: 50 }],
      ...scenario,
    },
  };
}

const offAtOnce = [{ unit: 'A', period: 1, on: false }];
const onlyRunning = (running) => ({
  units: ['A', 'B'].map((name) => ({
    name,
    on: Array(3).fill(name === running ? 1 : 0),
    mw: Array(3).fill(name === running ? 50 : 0),
  })),
});

describe('pinning', () => {
  it.each([true, false])('goes against the plan, then with it, then frees a cell that is on: %s', (isOn) => {
    const first = nextPin(undefined, isOn);
    const second = nextPin(first, isOn);
    expect([first, second, nextPin(second, isOn)]).toEqual([!isOn, isOn, undefined]);
  });

  it('joins neighbours, and splits a span whose middle is changed or freed', () => {
    let pins = withSpan([], 'A', { from: 1, to: 6 }, true);
    pins = withSpan(pins, 'B', { from: 7, to: 7 }, true);
    pins = withSpan(pins, 'A', { from: 2, to: 3 }, false);
    pins = withSpan(pins, 'A', { from: 5, to: 5 }, undefined);
    expect(pinSpans(pins).map(({ unit, on, from, to }) => [unit, on, from, to])).toEqual([
      ['A', true, 1, 1],
      ['A', false, 2, 3],
      ['A', true, 4, 4],
      ['A', true, 6, 6],
      ['B', true, 7, 7],
    ]);
  });
});

describe('a case with pins', () => {
  it('is valid, keeps its own windows first, and leaves the original alone', () => {
    const own = { unit: 'B', kind: 'derate', from: 1, to: 3, mw: 90 };
    const base = twoUnits({}, { windows: [own] });
    const pinned = caseWithPins(base, withSpan(offAtOnce, 'B', { from: 1, to: 2 }, true));
    expect(validateCase(pinned).ok).toBe(true);
    expect(pinned.scenario.windows[0]).toEqual(own);
    expect(base.scenario.windows).toEqual([own]);
  });

  it.each([10, 0])('binds a unit whose minimum is %d MW', (minMw) => {
    const pinned = caseWithPins(twoUnits({ minMw }), offAtOnce);
    expect(checkPlan(pinned, onlyRunning('A')).findings).not.toEqual([]);
    expect(checkPlan(pinned, onlyRunning('B')).findings).toEqual([]);
  });

  it('makes a stop in period 1 an ordinary stop, not a trip', () => {
    expect(listOrders(caseWithPins(twoUnits(), offAtOnce), onlyRunning('B'))[0]).toMatchObject({
      kind: 'stop',
      isTrip: false,
    });
  });
});

describe('a pinned stop in period 1', () => {
  it('is forbidden by an unfinished minimum up time, and by the stop limit', () => {
    expect(rulesAgainstPins(twoUnits({ minUpHours: 3 }), offAtOnce)).toEqual([
      'A cannot be off in period 1: it has run for 2 hours of its minimum up time of 3 hours.',
    ]);
    expect(rulesAgainstPins(twoUnits({ minMw: 0, stopLimitMw: 40 }), offAtOnce)).toEqual([
      'A cannot be off in period 1: it is at 50 MW, above its stop limit of 40 MW.',
    ]);
  });

  it('is allowed where both are just met, or the unit has tripped anyway', () => {
    const tripped = twoUnits({ minUpHours: 3 }, { windows: [{ unit: 'A', kind: 'off', from: 1, to: 1 }] });
    expect(rulesAgainstPins(twoUnits({ minUpHours: 2, stopLimitMw: 50 }), offAtOnce)).toEqual([]);
    expect(rulesAgainstPins(tripped, offAtOnce)).toEqual([]);
  });
});

describe('pins on a unit with run-ups and modes', () => {
  const { case: station, result: plan } = stationRun();
  const pin = (period, on) => [{ unit: 'CC', period, on }];
  const startingAs = (state) => ({
    ...station,
    scenario: { ...station.scenario, initial: [{ unit: 'CC', ...state }] },
  });

  it('leave a plan valid that is pinned as it stands, its run-up and run-down too', () => {
    const pins = plan.units[1].on.flatMap((on, period) => pin(period + 1, on === 1));
    const pinned = caseWithPins(station, pins);
    expect(validateCase(pinned).ok).toBe(true);
    expect(checkPlan(pinned, plan).findings).toEqual([]);
    expect(rulesAgainstPins(station, pins)).toEqual([]);
  });

  it.each([
    [3, true],
    [5, false],
    [9, true],
  ])('bind it in period %d', (period, on) => {
    expect(checkPlan(caseWithPins(station, pin(period, on)), plan).findings).toMatchObject([{ unit: 'CC', period }]);
  });

  it.each([
    [{ on: false, hours: 9 }, pin(3, true), 'on in period 3: there is no time for its run-up before then'],
    [
      { on: false, hours: 9, onInHours: 2 },
      pin(2, true),
      'on in period 2: it is already running up, to come on in period 3',
    ],
    [
      { on: false, hours: 9, onInHours: 2 },
      pin(3, false),
      'off in period 3: it is already running up, to come on in period 3',
    ],
    [{ on: false, hours: 0, runningDown: true }, pin(1, true), 'on in period 1: it is still running down'],
    [
      { on: false, hours: 0, runningDown: true },
      pin(4, true),
      'on in period 4: there is no time for its run-up before then',
    ],
    [
      { on: true, hours: 9, mode: '2+1' },
      pin(1, false),
      'off in period 1: it is in mode 2+1, from which it cannot stop',
    ],
  ])('are refused at once against the initial state %j', (state, pins, words) => {
    expect(rulesAgainstPins(startingAs(state), pins)).toEqual([`CC cannot be ${words}.`]);
  });

  it.each([
    [{ on: false, hours: 9, onInHours: 2 }, [...pin(2, false), ...pin(3, true)]],
    [{ on: false, hours: 0, runningDown: true }, [...pin(1, false), ...pin(5, true)]],
    [{ on: true, hours: 9, mode: '1+1' }, pin(1, false)],
  ])('are let through where they just fit the initial state %j', (state, pins) => {
    expect(rulesAgainstPins(startingAs(state), pins)).toEqual([]);
  });

  it('say which quick starter loses its reserve by being pinned off', () => {
    const reserveProducts = [{ name: 'Slow', direction: 'up', providers: [{ name: 'A', offMw: 20 }, { name: 'B' }] }];
    const bothOff = withSpan(offAtOnce, 'B', { from: 2, to: 2 }, false);
    expect(barredFromStandby(twoUnits({}, { reserveProducts }), bothOff)).toEqual(['A']);
  });
});
