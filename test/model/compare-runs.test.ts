import { describe, expect, it } from 'vitest';
import { compareRuns } from '../../src-main/model/compare/compare-runs';

const cost = { kind: 'quadratic', a: 0, b: 10, c: 5 };

function run(change = (_run) => {}) {
  const made = {
    case: {
      format: 'stoker-case',
      version: 1,
      plant: {
        name: 'Plant',
        fuels: [{ name: 'Gas', pricePerGj: 7 }],
        units: ['A', '__proto__'].map((name) => ({ name, minMw: 10, maxMw: 100, cost: { ...cost } })),
      },
      scenario: { name: 'Day', periodMinutes: 60, demandMw: [50, 60, 70, 80], reserve: { mw: 5 } },
    },
    result: {
      cost: 1000,
      lowerBound: 990,
      costByKind: { running: 1000, fuel: 0, co2: 0, starts: 0, stops: 0, purchases: 0, sales: 0 },
      units: [
        { name: 'A', on: [1, 1, 1, 1], mw: [50, 60, 70, 80] },
        { name: '__proto__', on: [0, 0, 0, 1], mw: [0, 0, 0, 0] },
      ],
    },
  };
  change(made);
  return made;
}

describe('inputs', () => {
  it('finds nothing where only the order or the spelling of a value differs', () => {
    const respelt = run(({ case: { plant, scenario } }) => {
      plant.units.reverse();
      scenario.reserve = { rule: 'capacity', mw: [5, 5, 5, 5] };
      scenario.fuelPrices = [{ fuel: 'Gas', pricePerGj: 7 }];
    });
    expect(compareRuns(run(), respelt).inputs).toEqual([]);
  });

  it("gives a fuel's price, cap and contract in its own measure, where both cases have that", () => {
    const inTonnes = (pricePerGj, gj) =>
      run(({ case: { plant, scenario } }) => {
        plant.fuels = [{ name: 'Gas', pricePerGj, measure: 't', heatingValueGj: 50 }];
        scenario.fuelCaps = [{ fuel: 'Gas', gj }];
        scenario.takeOrPay = [{ fuel: 'Gas', gj: 100, pricePerGj }];
      });
    expect(compareRuns(inTonnes(7, 500), inTonnes(8.1, 1000)).inputs).toEqual([
      { label: 'Gas: price (a tonne)', before: '350', after: '405' },
      { label: 'Gas: cap', before: '10 t', after: '20 t' },
      { label: 'Gas: take-or-pay', before: '2 t at 350 a tonne', after: '2 t at 405 a tonne' },
    ]);
    expect(
      compareRuns(run(), inTonnes(7, 500))
        .inputs.map(({ label }) => label)
        .join(),
    ).not.toContain('price');
  });

  it('names each changed input with both values', () => {
    const edited = run(({ case: { plant, scenario } }) => {
      plant.units[0].cost.a = 0.00048;
      plant.units.pop();
      scenario.demandMw = [50, 65, 75, 80];
      scenario.windows = [{ unit: 'A', kind: 'derate', from: 2, to: 3, mw: 90 }];
    });
    expect(compareRuns(run(), edited).inputs).toEqual([
      { label: 'Demand (MW), periods 2 to 3', before: '60; 70', after: '65; 75' },
      { label: 'A: derate', before: 'none', after: 'periods 2 to 3 at 90 MW' },
      { label: 'A: cost curve', before: '0·P² + 10·P + 5', after: '0.00048·P² + 10·P + 5' },
      { label: '__proto__: whole unit', before: '10 to 100 MW', after: 'none' },
    ]);
  });

  it('sums up a series that differs in many places', () => {
    const withDemand = (value) => run((made) => (made.case.scenario.demandMw = Array.from({ length: 20 }, value)));
    const before = withDemand(() => 50);
    const after = withDemand((_, period) => (period % 2 ? 50 + period : 50));
    expect(compareRuns(before, after).inputs).toEqual([
      { label: 'Demand (MW), 10 of 20 periods', before: '50', after: '51 to 69, mean 60' },
    ]);
  });
});

describe('plans', () => {
  const dearer = run(({ result }) => {
    result.units[1].on = [1, 1, 0, 0];
    Object.assign(result, { cost: 1100, lowerBound: 1095, costByKind: { ...result.costByKind, starts: 100 } });
  });

  it('lists the stretches in which a commitment differs', () => {
    expect(compareRuns(run(), dearer).commitments).toEqual([
      { unit: '__proto__', from: 1, to: 2, onAfter: true },
      { unit: '__proto__', from: 4, to: 4, onAfter: false },
    ]);
  });

  it('gives the change in cost, and the range that the bounds prove', () => {
    const comparison = compareRuns(run(), dearer);
    expect(comparison.cost).toMatchObject({ change: 100, fraction: 0.1, provenRange: { least: 95, most: 110 } });
    expect(comparison.costByKind.map(({ kind, change }) => [kind, change])).toEqual([
      ['running', 0],
      ['starts', 100],
    ]);
  });

  it('compares no commitments across period lengths, and no costs across currencies or without a plan', () => {
    const inCurrency = (currency) => run((made) => (made.case.plant.currency = currency));
    const halfHours = run((made) => (made.case.scenario.periodMinutes = 30));
    expect(compareRuns(dearer, halfHours)).toMatchObject({ periodsCompared: 0, commitments: [] });
    expect(compareRuns(inCurrency('EUR'), inCurrency('TRY')).cost).toBeUndefined();
    expect(compareRuns(run(), { case: run().case }).cost).toBeUndefined();
  });
});
