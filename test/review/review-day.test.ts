import { describe, expect, it } from 'vitest';
import { readingsOfPlan } from '../../src-main/model/meters/readings';
import { monthsOf } from '../../src-main/model/review/figures';
import { findHindsight } from '../../src-main/model/review/hindsight';
import { reviewDay } from '../../src-main/model/review/review-day';
import { validateCase } from '../../src-main/model/validation';
import { solve } from '../../src-main/solver/host/solve';
import { loadCase, smallRealCases } from '../known-cases';
import { planOf, running, smallCase } from '../model/small-case';

const solved = (planned) => solve({ case: planned, options: { method: 'fmsg', gap: 1e-3, timeLimitSeconds: 60 } });
const review = (planned, A, B) =>
  reviewDay(planned, planOf(planned, [100, 100, 100, 100]), {
    periods: A.length,
    units: Object.entries({ A, B }).map(([name, mw]) => ({ name, mw })),
    parts: [],
  });
const named = (breaks) => breaks.map(({ rule, unit, periods }) => [rule, unit, periods]);

describe("a day's review", () => {
  it('prices the actual, states its difference from the demand, and solves for what was delivered', async () => {
    const day = review(smallCase(), [100, 80, 80, 100], [20, 40, 50, 15]);
    expect([day.plan.cost, day.actual.cost]).toEqual([8000, 3600 + 6250]);
    expect(day.demand).toMatchObject({ mwh: 480, deliveredMwh: 485, aboveMwh: 10, belowMwh: 5 });
    expect(day.findings).toEqual([]);
    expect(await findHindsight(day, solved)).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(4000 + 85 * 50, 2),
    });
  });

  it('pays for the difference where the scenario has a price', () => {
    const day = review(smallCase({}, { imbalance: { shortPrice: 200 } }), [100, 100, 100, 100], [20, 20, 30, 15]);
    expect(day.actual.costByKind.shortfall).toBe(1000);
    expect(day.hindsightCase.scenario.demandMw).toEqual([120, 120, 130, 120]);
  });

  it('keeps real breaks apart from noise', () => {
    const day = review(
      smallCase({ rampDownMwPerHour: 30 }, running(5, 100)),
      [100.4, 100.7, 108, 50],
      [20, 20, 12, 70],
    );
    expect(named(day.breaks)).toEqual([
      ['limits', 'A', [3]],
      ['ramp', 'A', [4]],
    ]);
    expect(named(day.withinTolerance)).toEqual([['limits', 'A', [1, 2]]]);
  });

  it('leaves out the look-ahead, and what is not metered yet', () => {
    const ahead = smallCase({}, { lookAheadPeriods: 1 });
    expect(review(ahead, [100, 100, 100, 1], [20, 20, 20, 1])).toMatchObject({
      periods: 3,
      plan: { cost: 6000 },
      actual: { cost: 6000 },
    });
    expect(review(ahead, [100], [20])).toMatchObject({ periods: 1, plannedPeriods: 3, plan: { cost: 2000 } });
  });

  it('gives the nearest plan, without a bound, where no valid one delivers as much', async () => {
    const day = review(smallCase(), [110, 100, 100, 100], [200, 20, 20, 20]);
    const hindsight = await findHindsight(day, solved);
    expect(hindsight).toMatchObject({
      status: 'infeasible',
      cost: expect.closeTo(17_000, 2),
      remark: expect.stringContaining('10 MW'),
    });
    expect(hindsight.gap).toBeUndefined();
  });

  describe('with a trip', () => {
    const steam = { runDown: [{ hours: 1, mw: 15 }], stopLimitMw: 30, rampDownMwPerHour: 40, minUpHours: 12 };
    const tripAt = (from, knownFrom = from) => [{ window: { unit: 'A', kind: 'off', from, to: 4 }, knownFrom }];
    const tripped = (planned, A, unforeseen) =>
      reviewDay(
        planned,
        planOf(planned, [100, 100, 100, 100]),
        {
          periods: 4,
          units: [
            { name: 'A', mw: A },
            { name: 'B', mw: A.map((mw) => 120 - mw) },
          ],
          parts: [],
        },
        unforeseen,
      );

    it('holds no run-down or minimum up time against it, and hindsight does not see it coming', async () => {
      const day = tripped(smallCase(steam, running(5, 100)), [100, 100, 0, 0], tripAt(3));
      expect(day).toMatchObject({ findings: [], plan: { cost: 8000 }, actual: { cost: 16_000 } });
      expect(day.foresight).toEqual([expect.stringContaining('the outage of A only at period 3')]);
      const { cost, units, gap } = await findHindsight(day, solved);
      expect([cost, units[0].mw.map(Math.round), gap]).toEqual([
        expect.closeTo(16_000, 2),
        [100, 100, 0, 0],
        undefined,
      ]);
    });

    it('lets hindsight prepare from when the outage was known', async () => {
      const day = tripped(smallCase({ stopLimitMw: 30 }, running(5, 100)), [100, 100, 30, 0], tripAt(4, 2));
      expect((await findHindsight(day, solved)).units[0].mw.map(Math.round)).toEqual([100, 100, 30, 0]);
    });

    it('excuses the period in which it happened, and numbers later breaks by the day', () => {
      const planned = smallCase({ rampDownMwPerHour: 40 }, running(5, 100));
      planned.plant.units[1].maxMw = 100;
      const day = tripped(planned, [100, 35, 0, 0], tripAt(2));
      expect(named(day.withinTolerance)).toEqual([['ramp', 'A', [2]]]);
      expect(named(day.breaks)).toEqual([['limits', 'B', [3, 4]]]);
    });

    it('says so where a unit fell out of its plan, and no outage is known', () => {
      expect(tripped(smallCase(), [100, 100, 0, 0], []).foresight).toEqual([
        expect.stringContaining('A was planned on but was off in periods 3 to 4'),
      ]);
    });
  });

  it.each([...smallRealCases, 'real/station-3'])('finds no fault with a plan of %s that was followed', async (name) => {
    const planned = loadCase(name);
    const plan = await solved(planned);
    const readings = readingsOfPlan(plan);
    const day = reviewDay(planned, plan, readings);
    expect(day).toMatchObject({ findings: [], actual: { cost: expect.closeTo(plan.cost, 1) } });
    expect((await findHindsight(day, solved)).lowerBound).toBeLessThan(plan.cost + 0.1);

    // News that changes nothing cuts the day in two, at each period in turn.
    const { name: unit, maxMw } = planned.plant.units[0];
    for (let from = 2; from <= readings.periods; from++) {
      const window = { unit, kind: 'derate', from, to: readings.periods, mw: 2 * maxMw };
      expect(reviewDay(planned, plan, readings, [{ window, knownFrom: from }]), `from ${from}`).toMatchObject({
        findings: [],
        actual: { cost: expect.closeTo(plan.cost, 1) },
      });
    }

    const units = readings.units.map(({ name, mw }) => ({
      name,
      mw: mw.map((value, at) => value + (at % 2 ? 0.2 : -0.2)),
    }));
    const noisy = reviewDay(planned, plan, { ...readings, units });
    expect(noisy.breaks).toEqual([]);
    expect(validateCase(JSON.parse(JSON.stringify(noisy.hindsightCase))).faults ?? []).toEqual([]);
  });

  it('adds up months, and never two currencies', () => {
    const on = (day, currency, hindsightCost) => ({
      day,
      currency,
      actualCost: 10,
      hindsightCost,
      avoidableCost: hindsightCost && 10 - hindsightCost,
    });
    expect(
      monthsOf([
        on('2026-03-01', 'EUR', 7),
        on('2026-03-31', 'EUR', null),
        on('2026-04-01', 'EUR', null),
        on('2026-04-02', 'USD', 9),
      ]),
    ).toMatchObject([
      { month: '2026-03', days: 2, daysWithHindsight: 1, actualCost: 20, avoidableCost: 3 },
      { month: '2026-04', currency: 'EUR', hindsightCost: null },
      { month: '2026-04', currency: 'USD', avoidableCost: 1 },
    ]);
  });
});
