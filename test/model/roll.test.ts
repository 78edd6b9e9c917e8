import { describe, expect, it } from 'vitest';
import { rollCase, withTrips } from '../../src-main/model/plan/roll';
import { findPeriod } from '../../src-main/model/time/find-period';
import { validateCase } from '../../src-main/model/validation';
import { planFrom, realCase, steps } from './real-case';

describe('a period by its time', () => {
  const dayOf = (start, hours) => ({ start, timeZone: 'Europe/Berlin', periodMinutes: 60, demandMw: new Array(hours) });
  const [spring, autumn] = [dayOf('2026-03-29T00:00', 23), dayOf('2026-10-25T00:00', 25)];

  it('follows the clocks', () => {
    expect([spring, autumn].map((day) => findPeriod(day, '14:00'))).toEqual([14, 16]);
    expect(findPeriod(dayOf('2026-06-01T06:00', 24), '2:00')).toBe(21);
    expect(findPeriod(dayOf(undefined, 24), '14:00')).toBe(15);
    expect(findPeriod(autumn, '25')).toBe(25);
  });

  it.each([
    [spring, '02:00', '02:00 does not occur on Sun 29 Mar, since the clocks go forward'],
    [autumn, '02:00', 'twice, since the clocks go back: it begins period 3 (02:00 (UTC+2)) and period 4'],
    [dayOf('2026-06-01T00:00', 48), '14:00', 'on several days: it begins period 15 (Mon 1 Jun 14:00) and period 39'],
    [spring, '14:20', 'No period begins at 14:20. Choose period 14 (14:00) or period 15 (15:00).'],
    [dayOf('2026-06-01T06:00', 6), '14:00', '14:00 lies outside the case'],
    [spring, '0', 'the case has periods 1 to 23'],
    [spring, '24:00', 'neither a period'],
  ])('refuses what names no one period: %#', (day, text, message) => {
    expect(() => findPeriod(day, text)).toThrow(message);
  });
});

describe('a rolled case', () => {
  const unit = { startCosts: [{ afterHours: 0, cost: 1, runUp: steps([2, 10]) }], runDown: steps([2, 10]) };
  const day = realCase(unit, {
    initial: [{ unit: 'A', on: false, hours: 5 }],
    windows: [{ unit: 'A', kind: 'on', from: 3, to: 4 }],
  });
  const plan = planFrom(day, '(10) (10) 20 30 30 30');
  const stateOfA = (from, events) => rollCase(day, plan, from, events).case.scenario.initial[0];
  const metered = (text) => ({ actual: { units: planFrom(day, text).units.slice(0, 1) } });

  it('keeps a tripped unit out, and ends its run-up and its must-run', () => {
    const { case: rolled, notes } = rollCase(day, plan, 2, { trips: ['A', 'A'] });
    expect(rolled.scenario.windows).toEqual([{ unit: 'A', kind: 'off', from: 1, to: 5 }]);
    expect(rolled.scenario.initial[0]).toEqual({ unit: 'A', on: false, hours: 6 });
    expect(notes).toEqual(['A has tripped, so its must-run in periods 2 to 3 no longer holds.']);
    expect(validateCase(rolled).ok).toBe(true);
    expect(() => rollCase(day, plan, 2, { trips: ['a'] })).toThrow('no unit "a"; the nearest is "A"');
    const stored = {
      ...day,
      plant: { ...day.plant, stores: [{ name: 'S', capacityMwh: 1, chargeMw: 1, dischargeMw: 1 }] },
    };
    expect(() => withTrips(stored, ['S'])).toThrow('"S" is a store, and only a unit can trip');
  });

  it('takes the state from the meters', () => {
    expect(stateOfA(2, metered('(9)'))).toEqual({ unit: 'A', on: false, hours: 6, onInHours: 1 });
    expect(stateOfA(2, metered('0'))).toEqual({ unit: 'A', on: false, hours: 6 });
    expect(stateOfA(4, metered('0 0 0'))).toEqual({ unit: 'A', on: false, hours: 8 });
    expect(stateOfA(5, metered('(10) 25 40 44 99'))).toEqual({ unit: 'A', on: true, hours: 3, mw: 44 });
    expect(stateOfA(5, metered('(10) (10) 20 0'))).toEqual({ unit: 'A', on: false, hours: 1 });
    expect(stateOfA(5, metered('(10) (10) 20 (10)'))).toEqual({ unit: 'A', on: false, hours: 1, runningDown: true });
    expect(() => stateOfA(5, metered('0 0'))).toThrow('The readings of A end with period 2, but 4 are past.');
  });

  it('keeps its look-ahead, and cannot begin within it', () => {
    const ahead = { ...day, scenario: { ...day.scenario, lookAheadPeriods: 2 } };
    expect(rollCase(ahead, plan, 4).case.scenario).toMatchObject({ demandMw: [120, 120, 120], lookAheadPeriods: 2 });
    expect(() => rollCase(ahead, plan, 5)).toThrow('The orders end with period 4');
  });
});
