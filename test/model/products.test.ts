import { describe, expect, it } from 'vitest';
import { sliceCase } from '../../src-main/model/case/horizon';
import { compareInputs } from '../../src-main/model/compare/compare-inputs';
import { explainPlan } from '../../src-main/model/explain';
import { findWarnings } from '../../src-main/model/warnings';
import { battery, caseOf, checked, faultsOf, holding, schedules, steam } from './market-case';
import { linear } from './small-case';

const up = (name, rest = {}) => ({ name, direction: 'up', ...rest });
const down = (name, rest = {}) => ({ name, direction: 'down', ...rest });
const both = (name, rest = {}) => ({ name, direction: 'both', ...rest });
const windowOf = (unit, kind, mw?) => ({ windows: [{ unit, kind, from: 1, to: 1, mw }] });

/** One hour in which one provider holds so many MW of each product. */
function held(provider, plant, reserveProducts, scenario, plan, mw: number[]) {
  const planned = caseOf(plant, { demandMw: [80], reserveProducts, ...scenario });
  const holdings = reserveProducts.map(({ name }, index) => holding(name, { [provider]: [mw[index]] }));
  return checked(planned, { ...plan, reserveProducts: holdings }).messages.map((text) =>
    text.replace('Period 1: ', ''),
  );
}

describe('a unit that runs at 80 of its 50 to 100 MW', () => {
  const ramps = { rampUpMwPerHour: 60, rampDownMwPerHour: 120 };
  // prettier-ignore
  it.each([
    [{}, [up('P'), both('Q')], {}, [12, 8.00009], [12, 8.001], 'Steam holds 20.001 MW of P and Q, but is only 20 MW below its maximum.'],
    [{}, [down('P'), both('Q')], {}, [25, 5], [26, 5], 'Steam holds 31 MW of P and Q, but is only 30 MW above its minimum.'],
    [{}, [up('P')], windowOf('Steam', 'derate', 85), [5], [6], 'Steam holds 6 MW of P, but is only 5 MW below its maximum.'],
    [{}, [down('P')], windowOf('Steam', 'fixed', 80), [0], [1], 'Steam holds 1 MW of P, but its output is fixed.'],
    [{}, [up('P', { providers: [{ name: 'Steam', maxMw: 7 }] })], {}, [7], [8], 'Steam holds 8 MW of P, but may hold at most 7 MW.'],
    [{}, [up('P', { providers: [] })], {}, [0], [1], 'Steam holds 1 MW of P, but is not among its providers.'],
    [{}, [up('P')], {}, [-0.00009], [-0.0005], 'Steam holds -0.0005 MW of P, but a holding cannot be negative.'],
    [ramps, [up('P', { minutes: 5 }), up('Q', { minutes: 15 })], {}, [5, 10], [6, 9], 'Steam holds 6 MW of P, but can ramp up only 5 MW in 5 min.'],
    [ramps, [up('P', { minutes: 5 }), up('Q', { minutes: 15 }), up('R')], {}, [5, 10, 5], [5, 11, 0], 'Steam holds 16 MW of P and Q, but can ramp up only 15 MW in 15 min.'],
    [ramps, [both('P', { minutes: 5 }), down('Q', { minutes: 5 })], {}, [5, 5], [5, 6], 'Steam holds 11 MW of P and Q, but can ramp down only 10 MW in 5 min.'],
  ])('with %j, %j and %j may hold %j but not %j', (unit, products, scenario, keeping, breaking, message) => {
    const check = (mw) =>
      held('Steam', { units: [{ ...steam, ...unit }] }, products, scenario, { units: schedules({ Steam: [80] }) }, mw);
    expect(check(keeping)).toEqual([]);
    expect(check(breaking)).toEqual([message]);
  });
});

describe('a unit of 40 MW that is off', () => {
  const jet = { name: 'Jet', minMw: 20, maxMw: 40, cost: linear(90), minDownHours: 2, rampUpMwPerHour: 6 };
  const quick = { minutes: 5, providers: [{ name: 'Jet', offMw: 30, maxMw: 1 }] };
  const offFor = (hours) => ({ initial: [{ unit: 'Jet', on: false, hours }] });
  // prettier-ignore
  it.each([
    [[up('P', quick)], offFor(2), [30], [31], 'Jet holds 31 MW of P, but may hold at most 30 MW while off.'],
    [[up('P')], {}, [0], [1], 'Jet holds 1 MW of P, but is off.'],
    [[both('P', quick)], {}, [0], [1], 'Jet holds 1 MW of P, but is off.'],
    [[up('P', quick), up('Q', quick)], {}, [30, 10], [30, 11], 'Jet holds 41 MW of P and Q, but its maximum is 40 MW.'],
    [[up('P', quick)], windowOf('Jet', 'derate', 25), [25], [26], 'Jet holds 26 MW of P, but its maximum is 25 MW.'],
    [[up('P', quick)], windowOf('Jet', 'off'), [0], [1], 'Jet holds 1 MW of P, but is out of service.'],
    [[up('P', quick)], offFor(1.5), [0], [1], 'Jet holds 1 MW of P, but its minimum down time is not over.'],
  ])('with %j and %j may hold %j but not %j', (products, scenario, keeping, breaking, message) => {
    const check = (mw) =>
      held('Jet', { units: [steam, jet] }, products, scenario, { units: schedules({ Steam: [80], Jet: [0] }) }, mw);
    expect(check(keeping)).toEqual([]);
    expect(check(breaking)).toEqual([message]);
  });

  /** The periods in which Jet may not hold 10 MW, of those in which it is off. */
  function barred(unit, on: number[], mw: number[]) {
    const planned = caseOf(
      { units: [steam, { ...jet, rampUpMwPerHour: undefined, ...unit }] },
      { demandMw: mw.map((output) => 60 + output), reserveProducts: [up('P', quick)] },
    );
    const units = [...schedules({ Steam: mw.map(() => 60) }), { name: 'Jet', on, mw }];
    const { messages } = checked(planned, {
      units,
      reserveProducts: [holding('P', { Jet: on.map((is) => (is ? 0 : 10)) })],
    });
    return messages.map((text) => text.replace('Jet holds 10 MW of P, but ', ''));
  }

  it('waits out its minimum down time after a stop, and without one is ready at once', () => {
    expect(barred({}, [1, 0, 0, 0], [20, 0, 0, 0])).toEqual([
      'Period 2: its minimum down time is not over.',
      'Period 3: its minimum down time is not over.',
    ]);
    expect(barred({ minDownHours: undefined }, [1, 0, 0], [20, 0, 0])).toEqual([]);
  });
});

describe('a store that discharges 10 MW, to a level of 12 MWh', () => {
  const providers = [{ name: 'Battery' }];
  const store = { ...battery, minMwh: 2, chargeEfficiency: 0.5, dischargeEfficiency: 0.8 };
  // prettier-ignore
  it.each([
    [[up('P', { providers }), both('Q', { providers })], [15, 5], [15, 6], 'Battery holds 21 MW of P and Q, but is only 20 MW from its discharging limit.'],
    [[down('P', { providers })], [30], [31], 'Battery holds 31 MW of P, but is only 30 MW from its charging limit.'],
    [[up('P', { providers: [{ name: 'Battery', maxMw: 3 }] })], [3], [4], 'Battery holds 4 MW of P, but may hold at most 3 MW.'],
    [[up('P')], [0], [4], 'Battery holds 4 MW of P, but is not among its providers.'],
    // (4 × 1 + 8 × 0.5) / 0.8 = 10
    [[up('P', { providers, sustainHours: 1 }), up('Q', { providers, sustainHours: 0.5 })], [4, 8], [4, 12], 'Battery holds 16 MW of P and Q, but that takes 12.5 MWh to sustain, and it has only 10 MWh above its minimum level.'],
    // 14 × 4 × 0.5 = 28
    [[down('P', { providers, sustainHours: 4 })], [14], [15], 'Battery holds 15 MW of P, but that takes 30 MWh to sustain, and it has only 28 MWh free.'],
  ])('with %j may hold %j but not %j', (products, keeping, breaking, message) => {
    const scenario = { storeLevels: [{ store: 'Battery', startMwh: 24.5, endMwh: 0 }] };
    const plan = { units: schedules({ Steam: [70] }), stores: [{ name: 'Battery', mw: [10] }] };
    expect(held('Battery', { stores: [store] }, products, scenario, plan, keeping)).toEqual([]);
    expect(held('Battery', { stores: [store] }, products, scenario, plan, breaking)).toEqual([message]);
  });
});

describe('a product', () => {
  const withProduct = (product) => caseOf({}, { periodMinutes: 30, reserveProducts: [up('P', product)] });
  const planOf = (heldMw, soldMw = 0, shortMw = 0) => ({
    units: schedules({ Steam: [80, 80] }),
    reserveProducts: [holding('P', { Steam: [20, heldMw] }, { soldMw: [0, soldMw], shortMw: [0, shortMw] })],
  });

  // prettier-ignore
  it.each([
    [{ needMw: [0, 10] }, [9.9991], [9.998], '9.998 MW of P is held, but 10 MW is needed.'],
    [{ needMw: 10, price: 1 }, [15, 5], [15, 6], '15 MW of P is held, but 16 MW is needed and sold.'],
    [{ needMw: 10, shortfallPrice: 1 }, [6, 0, 4], [6, 0, 3], '6 MW of P is held, but 7 MW is needed beyond the shortfall of 3 MW.'],
    [{}, [5, 0], [5, 5], '5 MW of P is sold, but the product has no price.'],
    [{ price: 1, limitMw: [9, 4] }, [5, 4], [5, 5], '5 MW of P is sold, but the limit is 4 MW.'],
    [{ needMw: 10, price: 1 }, [10, 0], [9, -1], '-1 MW of P is sold, but that cannot be negative.'],
    [{ needMw: 10 }, [10], [9, 0, 1], '1 MW of P is short, but the product has no shortfall price.'],
    [{ needMw: 10, price: 2, shortfallPrice: 1 }, [1, 1, 10], [0, 1, 11], '11 MW of P is short, but the need is 10 MW.'],
  ])('of %j passes with %j held, sold and short, and is caught with %j', (product, keeping, breaking, message) => {
    expect(checked(withProduct(product), planOf(...keeping)).messages).toEqual([]);
    expect(checked(withProduct(product), planOf(...breaking)).messages).toEqual([`Period 2: ${message}`]);
  });

  it('earns and costs by the MW and hour', () => {
    const priced = withProduct({ needMw: 10, price: [1, 8], shortfallPrice: 50 });
    expect(checked(priced, planOf(12, 6, 4)).cost).toBe(800 - 24 + 100);
    expect(explainPlan(priced, planOf(12, 6, 4)).costByKind).toMatchObject({
      reserveSales: -24,
      reserveShortfall: 100,
    });
  });

  it('is held by nobody where the plan is silent, and a stranger does not fit the case', () => {
    const { units } = planOf(0);
    const needed = withProduct({ needMw: [0, 1] });
    expect(checked(needed, { units }).rules).toEqual(['product']);
    expect(checked(needed, { units, reserveProducts: [holding('P', {})] }).rules).toEqual(['product']);
    expect(checked(needed, { units, reserveProducts: [holding('P', { Nobody: [1, 1] })] }).rules).toEqual(['shape']);
    expect(checked(needed, { units, reserveProducts: [holding('P', { Steam: [1] })] }).rules).toEqual(['shape']);
  });

  it('is refused with its name and field', () => {
    const providers = [{ name: 'Steam', maxMw: -1 }, { name: 'Steam' }, { name: 'Stean' }];
    const reserveProducts = [up('P', { minutes: 0, needMw: [1], providers }), { name: 'P', direction: 'upward' }];
    expect(faultsOf(caseOf({}, { reserveProducts }))).toMatchInlineSnapshot(`
      [
        "Reserve product "P": the response time (minutes) is 0, but must be above 0.",
        "Reserve product "P", provider "Steam": the most held (maxMw) is -1, but must not be negative.",
        "Reserve product "P": the direction must be "up" or "down" or "both", not "upward".",
        "Reserve product "P": the name appears twice, in entries 1 and 2.",
        "Reserve product "P", provider "Steam": the name appears twice, in entries 1 and 2.",
        "Reserve product "P", provider "Stean": the name "Stean" is not among the plant's units or stores; the nearest is "Steam".",
        "Reserve product "P": the need (needMw) has 1 value, but the demand has 2 periods.",
      ]
    `);
  });

  it('is warned of where a value has no effect', () => {
    const idle = down('P', {
      limitMw: 5,
      shortfallPrice: 9,
      sustainHours: 1,
      providers: [{ name: 'Steam', offMw: 5 }],
    });
    expect(findWarnings(caseOf({}, { reserveProducts: [idle] })).map(({ message }) => message)).toMatchInlineSnapshot(`
      [
        "Reserve product "P" has neither a need nor a price, so none is held.",
        "Reserve product "P": the limit (limitMw) has no effect, since the product has no price.",
        "Reserve product "P": the shortfall price (shortfallPrice) has no effect, since the product has no need.",
        "Reserve product "P": the time sustained (sustainHours) has no effect, since no store is among the providers.",
        "Reserve product "P", provider "Steam": the most held while off (offMw) has no effect, since only an up product is held while off.",
      ]
    `);
    expect(findWarnings(withProduct({ needMw: 5, shortfallPrice: 9, price: 3, limitMw: 5 }))).toEqual([]);
  });

  it('is sliced and compared', () => {
    const before = withProduct({ needMw: [1, 2] });
    expect(sliceCase(before, 2, 2).scenario.reserveProducts).toEqual([up('P', { needMw: [2] })]);
    expect(compareInputs(before, withProduct({ needMw: [1, 3], providers: [{ name: 'Steam', maxMw: 5 }] }))).toEqual([
      { label: 'P: need (MW), period 2', before: '2', after: '3' },
      { label: 'P: providers', before: 'every unit', after: 'Steam (at most 5 MW)' },
    ]);
  });
});
