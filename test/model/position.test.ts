import { describe, expect, it } from 'vitest';
import { explainPlan } from '../../src-main/model/explain';
import { findWarnings } from '../../src-main/model/warnings';
import { caseOf, checked, faultsOf, schedules } from './market-case';

describe('an imbalance', () => {
  const missing = (imbalance) => caseOf({}, { demandMw: [120, 40], periodMinutes: 30, imbalance });
  const plan = { units: schedules({ Steam: [100, 50] }), shortMw: [20, 0], surplusMw: [0, 10] };

  it('closes the balance at its prices', () => {
    const priced = missing({ shortPrice: [300, 1], surplusPrice: 20 });
    expect(checked(priced, plan)).toMatchObject({ rules: [], cost: 750 + 3000 + 100 });
    expect(explainPlan(priced, plan).costByKind).toMatchObject({ shortfall: 3000, surplus: 100 });
  });

  it('needs a price, is never negative, and is short by no more than the demand', () => {
    expect(checked(missing({ surplusPrice: 0 }), plan).messages).toEqual([
      'Period 1: the shortfall is 20 MW, but the scenario has no price for one.',
    ]);
    expect(checked(missing({ shortPrice: 0 }), plan).messages).toEqual([
      'Period 2: the surplus is 10 MW, but the scenario has no price for one.',
    ]);
    const both = missing({ shortPrice: 0, surplusPrice: 0 });
    expect(checked(both, { ...plan, shortMw: [20, 40], surplusMw: [0, 50] }).messages).toEqual([]);
    expect(checked(both, { ...plan, shortMw: [0, 41], surplusMw: [-20, 51] }).messages).toEqual([
      'Period 1: the surplus is -20 MW, but it cannot be negative.',
      'Period 2: the shortfall is 41 MW, but the demand is only 40 MW.',
    ]);
  });

  it('is refused where buying and spilling would earn without end', () => {
    const buying = (buy, surplusPrice) => faultsOf(caseOf({}, { market: { buy }, imbalance: { surplusPrice } }));
    expect(buying({ price: [5, -20] }, 20)).toEqual([]);
    expect(buying({ price: [5, -21], limitMw: 9 }, 20)).toEqual([]);
    expect(buying({ price: -21 }, undefined)).toEqual([]);
    expect([...buying({ price: [5, -21] }, 20), ...buying({ price: -21 }, [20, 21])]).toMatchInlineSnapshot(`
      [
        "Imbalance: the price of a surplus (surplusPrice) is 20, but in period 2 a purchase without a limit is paid 21 a MWh, so buying and spilling would earn without end; limit the purchases, or raise this price.",
        "Imbalance: the price of a surplus (surplusPrice) in period 1 is 20, but a purchase without a limit is paid 21 a MWh, so buying and spilling would earn without end; limit the purchases, or raise this price.",
      ]
    `);
  });

  it('is warned of where it pays to sell in place of serving', () => {
    const warned = (shortPrice) =>
      findWarnings(caseOf({}, { market: { sell: { price: 50 } }, imbalance: { shortPrice } }));
    expect(warned([50, 49]).map(({ message }) => message)).toEqual([expect.stringContaining('sale price in period 2')]);
    expect(warned(50)).toEqual([]);
  });
});

it('a renewable costs, or earns, on what is taken', () => {
  const windy = caseOf({}, { periodMinutes: 30, renewables: [{ name: 'Wind', maxMw: 30, costPerMwh: [-30, 4] }] });
  const plan = { units: schedules({ Steam: [60, 70] }), renewables: [{ name: 'Wind', mw: [20, 10] }] };
  expect(checked(windy, plan)).toMatchObject({ rules: [], cost: 650 - 300 + 20 });
  expect(explainPlan(windy, plan).costByKind.renewables).toBe(-280);
});

it('a case without such costs has no key for them', () => {
  const { costByKind } = explainPlan(caseOf({}, { renewables: [{ name: 'Wind', maxMw: 0 }] }), {
    units: schedules({ Steam: [80, 80] }),
  });
  expect(Object.keys(costByKind)).toEqual(['running', 'fuel', 'co2', 'starts', 'stops', 'purchases', 'sales']);
});
