import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { linear, planOf, resting, running, smallCase, windowOf } from './small-case';

const placesOf = ({ findings }) =>
  findings.map(({ rule, unit, period }) => [rule, unit, period].filter(Boolean).join(' '));
const check = (unit, scenario, mw) => checkPlan(smallCase(unit, scenario), planOf(smallCase(unit, scenario), mw));
const burnsGas = { fuel: 'Gas', heat: linear(10) };
const quarters = { periodMinutes: 15 };
const reaching = (mw: number[]) => ({ reserve: { rule: 'ramp', mw } });

describe('a plan that just keeps a rule passes, and one that just breaks it is caught', () => {
  // prettier-ignore
  it.each([
    ['limits A 2', {}, {}, [20, 19.99991, 20, 20], [20, 19.9998, 20, 20]],
    ['limits A 3', {}, {}, [20, 20, 100.00009, 20], [20, 20, 100.0002, 20]],
    ['ramp A 3', { rampUpMwPerHour: 40 }, quarters, [90, 50, 60, 0], [90, 50, 61, 0]],
    ['ramp A 2', { rampDownMwPerHour: 10 }, {}, [90, 80, 0, 20], [90, 79, 0, 20]],
    ['ramp A 1', { rampUpMwPerHour: 10 }, running(5, 30), [40, 40, 40, 40], [41, 41, 41, 41]],
    ['start-limit A 2', { startLimitMw: 30 }, running(5), [90, 90, 0, 30], [0, 31, 90, 90]],
    ['stop-limit A 3', { stopLimitMw: 30 }, {}, [90, 30, 0, 90], [90, 31, 0, 90]],
    ['stop-limit A 1', { stopLimitMw: 30 }, running(5, 31), [30, 0, 0, 0], [0, 0, 0, 0]],
    ['stop-limit A 3', { startLimitMw: 60, stopLimitMw: 30 }, {}, [0, 30, 0, 0], [0, 60, 0, 0]],
    ['minimum-up A 3', { minUpHours: 0.6 }, quarters, [20, 20, 20, 0], [20, 20, 0, 0]],
    ['minimum-up A 2', { minUpHours: 4 }, running(2.5), [20, 20, 0, 20], [20, 0, 0, 20]],
    ['minimum-down A 4', { minDownHours: 2 }, {}, [20, 0, 0, 20], [20, 20, 0, 20]],
    ['minimum-down A 2', { minDownHours: 0.1 + 0.2 }, { periodMinutes: 6, ...resting(0.1) }, [0, 0, 20, 20], [0, 20, 20, 20]],
    ['window A 3', {}, windowOf('off', 2, 3), [20, 0, 0, 20], [20, 0, 20, 20]],
    ['window A 2', {}, windowOf('on', 2, 3), [0, 20, 20, 0], [0, 0, 20, 0]],
    ['window A 2', {}, windowOf('derate', 2, 3, 50), [90, 50, 0, 90], [90, 51, 0, 90]],
    ['window A 2', {}, windowOf('derate', 2, 2, 19.99995), [20, 0, 20, 20], [20, 20, 20, 20]],
    ['window A 2', {}, windowOf('fixed', 2, 2, 50), [0, 50, 0, 0], [0, 49, 0, 0]],
    ['window A 2', {}, windowOf('fixed', 2, 2, 50), [0, 50, 0, 0], [0, 0, 0, 0]],
    ['reserve 2', {}, { reserve: { percent: 50, mw: 120 } }, [20, 20, 20, 20], [20, 0, 20, 20]],
    ['reserve 2', { rampUpMwPerHour: 10 }, reaching([0, 130, 0, 0]), [40, 40, 0, 0], [39, 40, 0, 0]],
    ['reserve 2', { startLimitMw: 30 }, reaching([0, 111, 0, 0]), [20, 20, 20, 20], [0, 20, 20, 20]],
    ['reserve 3', { stopLimitMw: 30 }, reaching([0, 0, 111, 0]), [20, 20, 20, 20], [20, 20, 20, 0]],
    ['start-cap A', {}, { startCaps: [{ unit: 'A', starts: 1 }], ...running(1) }, [20, 0, 20, 20], [0, 20, 0, 20]],
    ['fuel-cap', burnsGas, { fuelCaps: [{ fuel: 'Gas', gj: 250 }], ...quarters }, [50, 50, 0, 0], [50, 50.001, 0, 0]],
    ['co2-cap', burnsGas, { co2CapTonnes: 50 }, [50, 50, 0, 0], [50, 50.001, 0, 0]],
  ])('%s, under %j and %j', (place, unit, scenario, keeping, breaking) => {
    expect(placesOf(check(unit, scenario, keeping))).toEqual([]);
    expect(placesOf(check(unit, scenario, breaking))).toEqual([place]);
  });

  it('balance, and output while off', () => {
    const plan = planOf(smallCase(), [20, 20, 20, 20]);
    plan.units[1].mw[0] += 0.0009;
    plan.units[1].mw[1] -= 0.0011;
    plan.units[0].on[3] = 0;
    const { findings } = checkPlan(smallCase(), plan);
    expect(findings.map(({ message }) => message)).toEqual([
      'Period 2: supply is 119.9989 MW, 0.0011 MW below the demand of 120 MW.',
      'Period 4: A gives 20 MW, although it is off.',
    ]);
  });

  it('renewables and the market', () => {
    const scenario = {
      renewables: [{ name: 'Wind', minMw: 5, maxMw: 10 }],
      market: { buy: { price: 30, limitMw: 10 } },
    };
    const plan = {
      ...planOf(smallCase({}, { demandMw: [105, 105, 105, 105] }), [20, 20, 20, 20]),
      renewables: [{ name: 'Wind', mw: [5, 4, 11, 10] }],
      boughtMw: [10, 11, 4, 6],
      soldMw: [0, 0, 0, 1],
    };
    expect(placesOf(checkPlan(smallCase({}, scenario), plan))).toEqual([
      'renewable Wind 2',
      'market 2',
      'renewable Wind 3',
      'market 4',
    ]);
  });

  it('a fixed output holds no reserve', () => {
    const fixed = (mw: number) => check({}, { ...windowOf('fixed', 1, 1, 20), reserve: { mw } }, [20, 20, 20, 20]);
    expect([placesOf(fixed(100)), placesOf(fixed(101))]).toEqual([[], ['reserve 1']]);
  });

  it('a trip overrides the minimum up time and the stop limit, but not the stop cost or the minimum down time', () => {
    const unit = { minUpHours: 8, minDownHours: 2, stopLimitMw: 20, stopCost: 7 };
    const trip = { ...running(1, 90), ...windowOf('off', 1, 1) };
    expect(check(unit, trip, [0, 0, 0, 0])).toEqual({ findings: [], cost: 480 * 50 + 7 });
    expect(placesOf(check(unit, trip, [0, 20, 20, 20]))).toEqual(['minimum-down A 2']);
    expect(placesOf(check(unit, { ...trip, ...windowOf('off', 2, 4) }, [90, 0, 0, 0]))).toEqual([
      'stop-limit A 2',
      'minimum-up A 2',
    ]);
  });
});

describe('the cost', () => {
  const startCosts = [
    { afterHours: 2, cost: 1 },
    { afterHours: 4, cost: 10 },
    { afterHours: 8, cost: 100 },
  ];
  it.each([
    [resting(0), 1],
    [resting(2.9), 1],
    [resting(3), 10],
    [resting(7), 100],
    [{}, 100],
  ])('of a start in period 2 after %j is %d', (scenario, cost) => {
    const costOf = (unit) => check(unit, scenario, [0, 20, 20, 20]).cost;
    expect(costOf({ startCosts }) - costOf({})).toBe(cost);
  });

  it('follows a non-convex curve as typed, and scales with the period but for starts', () => {
    const points = [20, 60, 100].map((mw, index) => ({ mw, perHour: [600, 2400, 2800][index] }));
    const unit = { cost: { kind: 'points', points }, ...burnsGas, startCosts: [{ afterHours: 0, cost: 9 }] };
    const scenario = { ...quarters, demandMw: [40, 80], co2Price: 20, fuelPrices: [{ fuel: 'Gas', pricePerGj: 3 }] };
    expect(check(unit, scenario, [40, 80]).cost).toBeCloseTo((1500 + 2600 + 1200 * (3 + 1)) / 4 + 9, 9);
  });
});

describe('a plan that does not fit its case', () => {
  it.each([
    [(plan) => plan.units.pop(), 'leaves out the unit "B"'],
    [(plan) => plan.units.push(plan.units[0]), 'the unit "A" twice'],
    [(plan) => plan.units.push({ ...plan.units[0], name: '__proto__' }), '"__proto__", which the case does not have'],
    [(plan) => plan.units[0].mw.pop(), '3 values for the output of A, but the case has 4 periods'],
    [(plan) => (plan.units[1].mw[2] = NaN), 'Period 3: the output of B is not a number'],
    [(plan) => (plan.units[0].on[0] = 0.5), 'the state of A is not 0 or 1'],
    [(plan) => (plan.soldMw = [0]), '1 value for the power sold'],
    [(plan) => delete plan.units, 'lists no units'],
  ])('gets no price, and is told why (%#)', (damage, message) => {
    const plan = planOf(smallCase(), [20, 20, 20, 20]);
    damage(plan);
    expect(checkPlan(smallCase(), plan)).toMatchObject({
      cost: NaN,
      findings: [{ rule: 'shape', message: expect.stringContaining(message) }],
    });
  });
});
