import { describe, expect, it } from 'vitest';
import { explainMoney } from '../../src-main/model/explain/money';
import { describeReasons, describeWhy } from '../../src-main/model/explain/why/words';
import { planDay } from '../../src-main/model/plan/plan-day';
import { caseOf, checked, holding, schedules, steam } from './market-case';
import { linear } from './small-case';

const jet = { name: 'Jet', minMw: 20, maxMw: 40, cost: linear(90) };
const dear = { name: 'Dear', minMw: 0, maxMw: 500, cost: linear(100) };
const fuels = [{ name: 'Gas', pricePerGj: 5, co2TonnesPerGj: 0.05 }];
/** 50 a MWh. */
const gas = { name: 'Turbine', minMw: 20, maxMw: 100, fuel: 'Gas', heat: linear(10) };

function why(planned, outputs, price, rest = {}) {
  const plan = { units: schedules(outputs), ...rest };
  expect(checked(planned, plan).messages).toEqual([]);
  return explainMoney(planDay(planned, plan), price).whyInMoney;
}

/** Each reason as "unit periods: effect kind name". */
const reasonsIn = (...given: Parameters<typeof why>) =>
  why(...given).flatMap(({ name: unit, reasons }) =>
    reasons.map(({ from, to, effect, kind, name = '' }) =>
      `${unit} ${from === to ? from : `${from}-${to}`}: ${effect} ${kind} ${name}`.trim(),
    ),
  );

describe('the incremental cost', () => {
  it('is the slope of cost, fuel and CO2 at the output', () => {
    const unit = { ...gas, cost: { kind: 'quadratic', a: 0.01, b: 2, c: 50 } };
    const planned = caseOf(
      { fuels, units: [steam, unit] },
      { demandMw: [130, 80, 130], co2Price: 20, fuelPrices: [{ fuel: 'Gas', pricePerGj: [5, 5, 7] }] },
    );
    const found = why(planned, { Steam: [100, 80, 100], Turbine: [30, 0, 30] }, [62.6, 10, null]);
    expect(found[1].incrementalCost).toEqual([expect.closeTo(2.6 + 60), null, expect.closeTo(2.6 + 80)]);
    const said = [62.6, 10, null].map((price, period) =>
      describeWhy(found[1], period, { hold: null, price, currency: 'EUR' }),
    );
    expect(said.map((lines) => lines.slice(1))).toEqual([
      ['Incremental cost: 62.60 EUR a MWh', 'Marginal price: 62.60 EUR a MWh'],
      [],
      ['Incremental cost: 82.60 EUR a MWh', 'Marginal price: undefined'],
    ]);
  });

  it('is that of the next MWh at a corner, where a price between the slopes holds the unit by itself', () => {
    const points = [50, 80, 100].map((mw, at) => ({ mw, perHour: [500, 800, 1400][at] }));
    const planned = caseOf(
      { units: [{ ...steam, cost: { kind: 'points', points } }] },
      { demandMw: [0, 0], market: { sell: { price: [20, 40] } }, reserve: { mw: [20, 0] } },
    );
    const units = why(planned, { Steam: [79.99999, 100] }, [20, 40], { soldMw: [80, 100] });
    expect(units[0]).toMatchObject({ incrementalCost: [30, 30], reasons: [] });
  });
});

describe('the reserve', () => {
  const selling = (mw, unit = {}, scenario = {}) =>
    caseOf(
      { units: [{ ...steam, ...unit }] },
      { demandMw: [0], market: { sell: { price: 20 } }, reserve: { mw }, ...scenario },
    );
  const at85 = (planned) => reasonsIn(planned, { Steam: [85] }, [20], { soldMw: [85] });

  it('holds back a unit that would sell more, but only where it binds and no ramp does', () => {
    expect(at85(selling(15))).toEqual(['Steam 1: down reserve']);
    expect(at85(selling(14))).toEqual([]);
    const initial = [{ unit: 'Steam', on: true, hours: 9, mw: 75 }];
    expect(at85(selling(15, { rampUpMwPerHour: 10 }, { initial }))).toEqual([]);
    expect(at85(selling(15, { cost: linear(20) }))).toEqual([]);
  });

  it('holds a unit up, so that it can ramp to what the next period needs', () => {
    const planned = selling([0, 25], { rampUpMwPerHour: 10 }, { demandMw: [0, 0], market: { sell: { price: 5 } } });
    planned.scenario.reserve.rule = 'ramp';
    expect(reasonsIn(planned, { Steam: [65, 50] }, [5, 5], { soldMw: [65, 50] })).toEqual([
      'Steam 1: up reserve',
      'Steam 2: on reserve',
    ]);
  });

  it('keeps a peaker on, unless the demand or a window does, or the others hold enough', () => {
    const peaking = (demand, mw, scenario = {}) =>
      reasonsIn(
        caseOf({ units: [steam, jet] }, { demandMw: [demand], reserve: { mw }, ...scenario }),
        { Steam: [demand - 20], Jet: [20] },
        [10],
      );
    expect(peaking(90, 11)).toEqual(['Jet 1: on reserve']);
    expect(peaking(90, 10)).toEqual([]);
    expect(peaking(115, 20)).toEqual([]);
    expect(peaking(90, 11, { windows: [{ unit: 'Jet', kind: 'on', from: 1, to: 1 }] })).toEqual([]);
  });
});

describe('a product', () => {
  const primary = (needMw, direction = 'both', providers = [{ name: 'Steam' }]) => ({
    reserveProducts: [{ name: 'Primary', direction, needMw, providers }],
  });
  const holds = (held) => ({ reserveProducts: [holding('Primary', held)] });

  it('keeps a cheap unit below its maximum, and a dear one above its minimum', () => {
    const planned = (needMw) =>
      caseOf(
        { units: [steam, dear] },
        { demandMw: [100, 70], renewables: [{ name: 'Wind', maxMw: [0, 30] }], ...primary(needMw) },
      );
    const rest = { ...holds({ Steam: [10, 10] }), renewables: [{ name: 'Wind', mw: [0, 10] }] };
    const found = (needMw) => reasonsIn(planned(needMw), { Steam: [90, 60], Dear: [10, 0] }, [100, 0], rest);
    expect(found(10)).toEqual(['Steam 1: down product Primary', 'Steam 2: up product Primary']);
    expect(found(9)).toEqual([]);
  });

  it('keeps a peaker on that holds it, or that makes room for another to', () => {
    const peaking = (product, held) =>
      reasonsIn(
        caseOf({ units: [steam, jet] }, { demandMw: [90], ...product }),
        { Steam: [70], Jet: [20] },
        [10],
        holds(held),
      );
    const either = [{ name: 'Steam' }, { name: 'Jet' }];
    expect(peaking(primary(15, 'up', either), { Jet: [15] })).toEqual(['Jet 1: on product Primary']);
    expect(peaking(primary(15, 'up'), { Steam: [15] })).toEqual(['Jet 1: on product Primary']);
    expect(peaking(primary(10, 'up', either), { Jet: [10] })).toEqual([]);
    expect(peaking(primary(15, 'up', [{ name: 'Jet', offMw: 15 }]), { Jet: [15] })).toEqual([]);
  });
});

describe('fuel', () => {
  it('under a cap holds down only the unit that burns it, and only within its periods', () => {
    const capped = (scenario) =>
      reasonsIn(
        caseOf({ fuels, units: [steam, gas, dear] }, { demandMw: [200, 200], ...scenario }),
        { Steam: [90, 100], Turbine: [60, 60], Dear: [50, 40] },
        [100, 100],
      );
    expect(capped({ fuelCaps: [{ fuel: 'Gas', gj: 600, to: 1 }] })).toEqual(['Turbine 1: down fuel-cap Gas']);
    expect(capped({ fuelCaps: [{ fuel: 'Gas', gj: 1210 }] })).toEqual([]);
    expect(capped({ co2CapTonnes: 60 })).toEqual(['Turbine 1-2: down co2-cap']);
  });

  it('that has run out keeps off a unit that would earn', () => {
    const idle = (gj, price) =>
      reasonsIn(
        caseOf({ fuels, units: [steam, gas, dear] }, { demandMw: [150], fuelCaps: [{ fuel: 'Gas', gj }] }),
        { Steam: [100], Turbine: [0], Dear: [50] },
        [price],
      );
    expect([idle(199, 100), idle(200, 100), idle(199, 50)]).toEqual([['Turbine 1: off fuel-cap Gas'], [], []]);
  });

  it('that is paid for anyway is burnt in place of cheaper power', () => {
    const bound = (gj, pricePerGj, turbineMw) =>
      reasonsIn(
        caseOf({ fuels, units: [steam, gas] }, { demandMw: [100], takeOrPay: [{ fuel: 'Gas', gj, pricePerGj }] }),
        { Steam: [100 - turbineMw], Turbine: [turbineMw] },
        [10],
      );
    expect(bound(400, 5, 40)).toEqual(['Turbine 1: on contract Gas', 'Turbine 1: up contract Gas']);
    // It loses 800 to Steam; off, it would leave 850 of fuel unburnt, or only 750.
    expect(bound(170, 5, 20)).toEqual(['Turbine 1: on contract Gas']);
    expect(bound(150, 5, 20)).toEqual([]);
    expect(bound(390, 5, 40)).toEqual(['Turbine 1: on contract Gas']);
    // 1 a GJ is 10 a MWh, which does not bridge 50 and 10.
    expect(bound(400, 1, 40)).toEqual([]);
    expect(bound(400, 1, 20)).toEqual([]);
  });
});

it('reasons read as sentences', () => {
  expect(
    describeReasons([
      { kind: 'reserve', effect: 'down' },
      { kind: 'fuel-cap', name: 'Gas', effect: 'down' },
      { kind: 'product', name: 'Fast', effect: 'on' },
    ]),
  ).toEqual([
    'Runs for the reserve product Fast: its output could be had more cheaply.',
    'Held back by the reserve and the cap on Gas.',
  ]);
});
