import { describe, expect, it } from 'vitest';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { readSeries } from '../../src-main/files/tables/series';
import { sliceScenario } from '../../src-main/model/case/horizon';
import { setLookAhead } from '../../src-main/model/case/look-ahead';
import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { keptCase, keptPlan, paddedPlan, withStartsShown } from '../../src-main/model/plan/kept';
import { nextDay, notesOnEndedWindows } from '../../src-main/model/plan/next-day';
import { describeOrder, listOrders } from '../../src-main/model/plan/orders';
import { validateCase } from '../../src-main/model/validation';
import { renderExtract, renderReport } from '../../src-main/reports';
import { applySeries } from '../../src-renderer/imports/apply-series';
import { dayOn, resample, resizeOrdered } from '../../src-renderer/scenarios/horizon';
import { planFrom, realCase, steps } from './real-case';

const upTo = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const MONDAY = { name: 'Monday', start: '2026-03-02T00:00:00+01:00', timeZone: 'Europe/Berlin', periodMinutes: 60 };

it('must leave a period to order', () => {
  const faultsWith = (lookAheadPeriods) => validateCase(realCase({}, { lookAheadPeriods })).faults ?? [];
  expect([0, 5, 6, -1, 1.5].map((periods) => faultsWith(periods).length)).toEqual([0, 0, 1, 1, 1]);
  expect(faultsWith(6)[0].message).toContain('is 6 periods, but the horizon has 6');
});

it('is sliced and resampled with its horizon', () => {
  const day = { ...MONDAY, demandMw: upTo(30), lookAheadPeriods: 6 };
  const aheadOf = (from, to) => sliceScenario(day, from, to).lookAheadPeriods;
  expect([aheadOf(15, 30), aheadOf(1, 26), aheadOf(1, 24), aheadOf(25, 30)]).toEqual([6, 2, undefined, undefined]);
  resample(day, 15);
  expect([day.demandMw.length, day.lookAheadPeriods]).toEqual([120, 24]);
});

it("repeats the day by clock time when it is added, and leaves the day's caps to the day", () => {
  const day = { ...MONDAY, start: '2026-10-25T00:00', demandMw: upTo(25), fuelCaps: [{ fuel: 'Gas', gj: 9 }] };
  setLookAhead(day, 5);
  expect(day).toMatchObject({ demandMw: [...upTo(25), 0, 1, 3, 4, 5], lookAheadPeriods: 5, fuelCaps: [{ to: 25 }] });
  setLookAhead(day, 0);
  expect(day).toMatchObject({ demandMw: upTo(25), lookAheadPeriods: undefined });
});

it("keeps its windows when the day's length changes, and a like day keeps the daily cap", () => {
  const windows = [{ unit: 'A', kind: 'off', from: 27, to: 28 }];
  const day = {
    ...MONDAY,
    demandMw: upTo(30),
    lookAheadPeriods: 6,
    windows,
    fuelCaps: [{ fuel: 'Gas', gj: 9, to: 24 }],
  };
  resizeOrdered(day, 25);
  expect(day).toMatchObject({ demandMw: [...upTo(30), 6], lookAheadPeriods: 6, windows, fuelCaps: [{ to: 25 }] });
  const like = dayOn('2026-03-09', day);
  expect([like.demandMw.length, like.lookAheadPeriods, like.fuelCaps]).toEqual([
    24,
    undefined,
    [{ fuel: 'Gas', gj: 9 }],
  ]);
});

it.each([
  [24, upTo(6, 100)],
  [27, [124, 125, 126, 103, 104, 105]],
  [48, upTo(6, 124)],
])('takes what a forecast of %i hours has for it', (hours, ahead) => {
  const rows = upTo(hours).map((hour) => `2026-03-0${2 + Math.floor(hour / 24)} ${hour % 24}:00,${100 + hour}`);
  const horizon = { day: '2026-03-02', periodMinutes: 60, periods: 24, lookAheadPeriods: 6 };
  const { series } = readSeries(Buffer.from(['Time,Demand (MW)', ...rows].join('\n')), 'demand', {}, horizon);
  const day = { ...MONDAY, demandMw: upTo(30), lookAheadPeriods: 6 };
  applySeries(day, { target: { kind: 'demand', paths: [['scenario', 'demandMw']] }, series, name: '' });
  expect(day).toMatchObject({ demandMw: [...upTo(24, 100), ...ahead], lookAheadPeriods: 6 });
});

describe('a run-up that begins before the look-ahead', () => {
  const startCosts = [
    { afterHours: 0, cost: 70, runUp: steps([1, 5], [2, 10]) },
    { afterHours: 30, cost: 900 },
  ];
  const day = realCase({ startCosts }, { lookAheadPeriods: 2, initial: [{ unit: 'A', on: false, hours: 5 }] });
  const plan = planFrom(day, '0 0 (5) (10) (10) 20');
  const result = { ...plan, method: 'fmsg', status: 'optimal', seconds: 1, ...explainPlan(day, plan) };
  const run = { case: day, result };

  it('is ordered, though its start is not', () => {
    const orders = listOrders(keptCase(day), keptPlan(day, plan)).filter(({ unit }) => unit === 'A');
    expect(orders.map(describeOrder)).toEqual(['Begin hot start-up and synchronise, to 5 MW']);
  });

  it('passes the check as exported, and is under way on the next day', async () => {
    const read = withStartsShown(day, parseScheduleCsv(await renderReport(run, 'csv'), 'plan.csv', day));
    expect(read.units[0].mw).toEqual([0, 0, 5, 10]);
    expect(checkPlan(keptCase(day), read)).toEqual({ findings: [], cost: expect.closeTo(result.keptCost) });
    for (const whole of [plan, paddedPlan(day, read)])
      expect(nextDay(day, whole).scenario.initial[0]).toEqual({ unit: 'A', on: false, hours: 9, onInHours: 1 });
  });

  it('excuses no other output', () => {
    const changed = withStartsShown(day, planFrom(keptCase(day), '0 0 (5) (11)'));
    expect(checkPlan(keptCase(day), changed).findings.map(({ rule }) => rule)).toEqual(['limits', 'limits']);
  });

  it('is declared up to the look-ahead', async () => {
    const text = Buffer.from(await renderExtract(run, 'declaration', 'csv')).toString();
    expect(text.trim().split('\n')).toHaveLength(1 + 2 * 4);
  });
});

describe('the next day', () => {
  const onGas = { cost: undefined, fuel: 'Gas', heat: { kind: 'quadratic', a: 0, b: 10, c: 0 } };
  function after(hours, changes, gasDayStart?) {
    const day = realCase(onGas, { ...MONDAY, demandMw: upTo(hours, 100), lookAheadPeriods: hours - 24, ...changes });
    day.plant.fuels[0].gasDayStart = gasDayStart;
    const plan = planFrom(day, new Array(hours).fill(20).join(' '));
    return { ...nextDay(day, plan), day, plan };
  }

  it('begins with the look-ahead, and looks as far ahead', () => {
    const { scenario } = after(30, {});
    expect(scenario).toMatchObject({ start: '2026-03-03T00:00:00+01:00', lookAheadPeriods: 6 });
    expect(scenario.demandMw).toEqual([...upTo(6, 124), ...upTo(18, 106), ...upTo(6, 124)]);
    expect(scenario.initial[0]).toMatchObject({ unit: 'A', on: true, hours: 24 });
    expect(after(30, { start: '2026-03-28T00:00' }).scenario.demandMw).toHaveLength(23 + 6);
  });

  it('carries what is left of a contract that runs on, which the ordered periods do not pay', () => {
    const takeOrPay = [{ fuel: 'Gas', gj: 9000, pricePerGj: 1, from: 7, to: 30 }];
    const { scenario, notes, day, plan } = after(30, { takeOrPay });
    expect(scenario.takeOrPay).toEqual([{ ...takeOrPay[0], gj: 9000 - 18 * 200, from: 1, to: 6 }]);
    expect(notes).toEqual([expect.stringContaining('runs on until the end of period 6, with the 5,400 GJ')]);
    expect(explainPlan(day, plan).keptCost).toBe(explainPlan(after(30, {}).day, plan).keptCost);
  });

  it('carries a gas day that the horizon cut short, renews a daily cap, and tells of one that has ended', () => {
    const fuelCaps = [
      { fuel: 'Gas', gj: 1500, to: 6 },
      { fuel: 'Gas', gj: 5000, from: 7 },
      { fuel: 'Gas', gj: 8000, to: 24 },
    ];
    const { scenario, notes } = after(24, { fuelCaps }, '06:00');
    expect(scenario.fuelCaps).toEqual([{ fuel: 'Gas', gj: 1400, from: 1, to: 6 }, fuelCaps[2]]);
    expect(notes[0]).toContain('The cap of 1,500 GJ of Gas from 00:00 to 06:00 ended with 300 GJ left');
    expect(after(24, { fuelCaps }).notes).toEqual([notes[0], expect.stringContaining('ended with 1,400 GJ left')]);
  });

  it('takes on the windows of the look-ahead, and tells of those without a known end', () => {
    const windows = [24, 27, 30].map((to) => ({ unit: 'A', kind: 'derate', mw: to, from: 21, to }));
    const { scenario, notes, day } = after(30, { windows });
    expect(scenario.windows.map(({ mw, from, to }) => [mw, from, to])).toEqual([
      [27, 1, 3],
      [30, 1, 30],
    ]);
    expect(notes).toEqual([expect.stringContaining('has no known end')]);
    expect(notesOnEndedWindows(day.scenario)).toEqual([expect.stringContaining('is not carried on')]);
  });
});
