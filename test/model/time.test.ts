import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { nextDay } from '../../src-main/model/plan/next-day';
import { describeDays, periodsInDays, timeGrid } from '../../src-main/model/time';
import { validateCase } from '../../src-main/model/validation';
import { planOf, resting, running, smallCase } from './small-case';

const berlin = (start: string) => ({ start, timeZone: 'Europe/Berlin' });
const labels = (clock, periods: number, periodMinutes = 60) =>
  timeGrid({ ...clock, periodMinutes, demandMw: new Array(periods) }).map(({ label }) => label);

describe('the time grid', () => {
  it('skips the hour that spring takes, and tells apart the two that autumn gives', () => {
    expect(labels(berlin('2026-03-29T00:00:00+01:00'), 4)).toEqual(['00:00', '01:00', '03:00', '04:00']);
    expect(labels(berlin('2026-10-24T23:00:00Z'), 4)).toEqual(['01:00', '02:00 (UTC+2)', '02:00 (UTC+1)', '03:00']);
    expect(['2026-03-29', '2026-03-30', '2026-10-25'].map((day) => periodsInDays(berlin(day), 15))).toEqual([
      92, 96, 100,
    ]);
  });

  it("names the day where there are several, at the start's own offset where there is no zone", () => {
    expect(labels({ start: '2026-01-05T23:30:00+05:30' }, 2, 30)).toEqual(['Mon 5 Jan 23:30', 'Tue 6 Jan 00:00']);
    expect(labels({}, 3, 720)).toEqual(['Day 1 00:00', 'Day 1 12:00', 'Day 2 00:00']);
    expect(describeDays({ ...berlin('2026-10-25'), periodMinutes: 60, demandMw: new Array(25) })).toBe(
      'Sunday 25 October 2026',
    );
  });
});

describe('the next day', () => {
  it.each([
    [running(5), [20, 20, 20, 30], { unit: 'A', on: true, hours: 9, mw: 30 }],
    [running(5), [20, 0, 0, 0], { unit: 'A', on: false, hours: 3 }],
    [resting(1.5), [0, 0, 0, 0], { unit: 'A', on: false, hours: 5.5 }],
    [{}, [0, 0, 0, 100.00005], { unit: 'A', on: true, hours: 1, mw: 100 }],
    [{}, [0, 0, 0, 0], undefined],
  ])('after %j and %j begins with %j', (scenario, mw, state) => {
    const day = smallCase({}, scenario);
    expect(nextDay(day, planOf(day, mw)).scenario.initial?.find(({ unit }) => unit === 'A')).toEqual(state);
  });

  it('costs, added to the first, what the two cost as one schedule', () => {
    const unit = {
      minDownHours: 3,
      stopCost: 4,
      startCosts: [0, 3, 4].map((afterHours) => ({ afterHours, cost: 10 ** afterHours })),
    };
    const first = smallCase(unit, running(2, 50));
    const second = { ...first, scenario: nextDay(first, planOf(first, [50, 50, 0, 0])).scenario };
    const joined = smallCase(unit, { ...running(2, 50), demandMw: new Array(8).fill(120) });
    const costOf = (day, mw) => checkPlan(day, planOf(day, mw)).cost;
    expect(costOf(first, [50, 50, 0, 0]) + costOf(second, [0, 50, 50, 50])).toBe(
      costOf(joined, [50, 50, 0, 0, 0, 50, 50, 50]),
    );
    expect(checkPlan(second, planOf(second, [50, 50, 50, 50])).findings).toMatchObject([
      { rule: 'minimum-down', period: 1 },
    ]);
  });

  it.each([
    ['2026-03-28', '2026-03-29T00:00:00+01:00', [0, 1, 3, 4], 23],
    ['2026-10-24', '2026-10-25T00:00:00+02:00', [0, 1, 2, 2], 25],
  ])('after %s keeps its forecasts by clock time', (day, start, firstValues, periods) => {
    const hours = Array.from({ length: 24 }, (_, hour) => hour);
    const windows = [
      { unit: 'A', kind: 'off' as const, from: 3, to: 5 },
      { unit: 'B', kind: 'on' as const, from: 1, to: 24 },
    ];
    const today = smallCase({}, { ...berlin(day), demandMw: hours, market: { buy: { price: hours } }, windows });
    const next = nextDay(today, planOf(today, new Array(24).fill(0))).scenario;
    expect(next).toMatchObject({
      start,
      windows: [{ unit: 'B', to: periods }],
      market: { buy: { price: next.demandMw } },
    });
    expect(next.demandMw.slice(0, 4)).toEqual(firstValues);
    expect(validateCase({ ...today, scenario: next }).ok).toBe(true);
  });
});
