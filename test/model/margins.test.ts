import { expect, it } from 'vitest';
import { describeValuation } from '../../src-main/model/explain/margins/words';
import { explainMoney } from '../../src-main/model/explain/money';
import { planDay } from '../../src-main/model/plan/plan-day';
import { battery, caseOf, checked, holding, schedules, steam } from './market-case';
import { linear } from './small-case';

function marginsOf(planned, plan, marginalPrice) {
  const { messages, cost } = checked(planned, plan);
  expect(messages).toEqual([]);
  return { ...explainMoney(planDay(planned, plan), marginalPrice).margins, cost };
}

it("a merchant's margins add up to its profit, with reserve sales shared by what each holds", () => {
  const providers = [{ name: 'Steam' }, { name: 'Battery' }];
  const planned = caseOf(
    { stores: [{ ...battery, costPerMwh: 2 }] },
    {
      periodMinutes: 30,
      demandMw: [0, 0],
      market: { sell: { price: [12, 50] } },
      reserveProducts: [{ name: 'Fast', direction: 'up', needMw: 4, price: 10, providers }],
    },
  );
  const plan = {
    units: schedules({ Steam: [80, 100] }),
    stores: [{ name: 'Battery', mw: [-20, 20] }],
    soldMw: [60, 120],
    reserveProducts: [holding('Fast', { Steam: [15, 0], Battery: [5, 10] }, { soldMw: [16, 6] })],
  };
  const { valuedAt, units, stores, cost } = marginsOf(planned, plan, [99, 99]);
  expect(valuedAt).toBe('market');
  // Period 1 sells 80 of reserve, shared 3 to 1; period 2 sells 30.
  expect(units).toEqual([
    { name: 'Steam', energyMwh: 90, energyRevenue: 480 + 2500, reserveRevenue: 60, cost: 900, margin: 2140 },
  ]);
  expect(stores).toEqual([
    { name: 'Battery', energyMwh: 10, energyRevenue: 500, reserveRevenue: 20 + 30, cost: 120 + 20, margin: 410 },
  ]);
  expect(-cost).toBe(2140 + 410);
});

it('energy is worth the side of the market that the plant is on, and without one the marginal price', () => {
  const units = schedules({ Steam: [80, 80, 80] });
  const trading = caseOf({}, { demandMw: [70, 90, 80], market: { buy: { price: 30 }, sell: { price: 5 } } });
  const trades = { units, soldMw: [10, 0, 0], boughtMw: [0, 10, 0] };
  expect(marginsOf(trading, trades, [10, 10, 10]).energyPrice).toEqual([5, 30, 10]);

  const alone = caseOf({}, { demandMw: [80, 80, 80] });
  const margins = marginsOf(alone, { units }, [12, null, 14]);
  expect(margins.units[0]).toMatchObject({ energyRevenue: 80 * (12 + 10 + 14), margin: 80 * (2 + 4) });
  expect(describeValuation(margins, alone.scenario)).toMatch(/^Energy is valued at the marginal price\..* period 2,/);
});

it('a run breaks even over its start, its run-up and run-down, its changes of mode and its stop', () => {
  const jet = {
    name: 'Jet',
    minMw: 20,
    maxMw: 60,
    modes: [
      { name: 'One', minMw: 20, maxMw: 40, cost: linear(50) },
      { name: 'Two', minMw: 40, maxMw: 60, cost: linear(40) },
    ],
    transitions: [{ from: 'One', to: 'Two', cost: 70 }],
    startCosts: [{ afterHours: 0, cost: 300, fuelGj: 10, runUp: [{ hours: 1, mw: 10 }] }],
    startFuel: 'Oil',
    runDown: [{ hours: 1, mw: 5 }],
    stopCost: 80,
  };
  const mw = [10, 20, 50, 5, 10, 30];
  const planned = caseOf(
    { units: [steam, jet], fuels: [{ name: 'Oil', pricePerGj: 12 }] },
    { demandMw: mw.map((output) => 60 + output) },
  );
  const mode = [null, 'One', 'Two', null, null, 'One'];
  const units = [...schedules({ Steam: mw.map(() => 60) }), { name: 'Jet', on: [0, 1, 1, 0, 0, 1], mw, mode }];
  const { runs, units: totals } = marginsOf(planned, { units }, [50, 50, 50, 50, 50, 50]);
  expect(runs).toMatchObject([
    { unit: 'Steam', from: 1, to: 6, starts: false, stops: false, breakEvenPrice: 10 },
    // 300 + 120 + 1,000 + 70 + 2,000 + 80 over 85 MWh
    { unit: 'Jet', from: 2, to: 3, starts: true, stops: true, cost: 3570, breakEvenPrice: 42, margin: 85 * 8 },
    { unit: 'Jet', from: 6, to: 6, starts: true, stops: false, cost: 1920, breakEvenPrice: 48, margin: 40 * 2 },
  ]);
  expect(totals[1].margin).toBe(680 + 80);
});
