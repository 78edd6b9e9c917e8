import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { listOrders } from '../../src-main/model/plan/orders';
import { validateCase } from '../../src-main/model/validation';
import {
  caseWithPins,
  nextPin,
  pinSpans,
  rulesAgainstFirstStops,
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
    expect(rulesAgainstFirstStops(twoUnits({ minUpHours: 3 }), offAtOnce)).toEqual([
      'A cannot be off in period 1: it has run for 2 hours of its minimum up time of 3 hours.',
    ]);
    expect(rulesAgainstFirstStops(twoUnits({ minMw: 0, stopLimitMw: 40 }), offAtOnce)).toEqual([
      'A cannot be off in period 1: it is at 50 MW, above its stop limit of 40 MW.',
    ]);
  });

  it('is allowed where both are just met, or the unit has tripped anyway', () => {
    const tripped = twoUnits({ minUpHours: 3 }, { windows: [{ unit: 'A', kind: 'off', from: 1, to: 1 }] });
    expect(rulesAgainstFirstStops(twoUnits({ minUpHours: 2, stopLimitMw: 50 }), offAtOnce)).toEqual([]);
    expect(rulesAgainstFirstStops(tripped, offAtOnce)).toEqual([]);
  });
});
