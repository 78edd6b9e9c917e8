import { checkPlan } from '../../src-main/model/checker';
import { validateCase } from '../../src-main/model/validation';

const linear = (b) => ({ kind: 'quadratic', a: 0, b, c: 0 });
const onGas = { fuel: 'Gas', heat: linear(8) };

const plant = {
  name: 'Station',
  currency: 'EUR',
  fuels: [
    { name: 'Gas', pricePerGj: 6, co2TonnesPerGj: 0.05, measure: 'Sm3', heatingValueGj: 0.04, gasDayStart: '06:00' },
    { name: 'Oil', pricePerGj: 15, measure: 't', heatingValueGj: 40 },
  ],
  units: [
    { name: 'Base', minMw: 20, maxMw: 120, cost: linear(10), forbiddenMw: [{ from: 30, to: 45 }] },
    {
      name: 'CC',
      minMw: 50,
      maxMw: 200,
      startFuel: 'Oil',
      startCosts: [
        {
          afterHours: 0,
          cost: 1000,
          fuelGj: 80,
          runUp: [
            { hours: 1, mw: 0 },
            { hours: 0.5, mw: 30 },
            { hours: 1, mw: 40 },
          ],
        },
      ],
      runDown: [{ hours: 0.5, mw: 20 }],
      ambient: [{ celsius: 0 }, { celsius: 40, maxFactor: 0.8 }],
      modes: [
        { name: '1+1', minMw: 50, maxMw: 120, ...onGas },
        { name: '2+1', minMw: 100, maxMw: 200, ...onGas, canStart: false, canStop: false },
      ],
      transitions: [
        { from: '1+1', to: '2+1', cost: 300 },
        { from: '2+1', to: '1+1' },
      ],
    },
  ],
  stores: [{ name: 'Battery', capacityMwh: 40, chargeMw: 10, dischargeMw: 15, costPerMwh: 2 }],
};

const CC_MW = [0, 15, 40, 50, 100, 150, 150, 60, 10, 0];
const flat = (value) => CC_MW.map(() => value);

/**
 * A run made by hand, of ten hours. CC runs up from 00:30, is on from 03:00 to 08:00, and then runs down. `modes` are
 * those of its five hours on, and `baseMw` is what Base gives; the market buys whatever the demand leaves.
 */
export function stationRun({ modes = ['1+1', '1+1', '2+1', '2+1', '1+1'], baseMw = flat(100), chargeMw = 10 } = {}) {
  const storeMw = [-chargeMw, -chargeMw, 0, 0, 0, 10, 0, 0, 0, 0];
  let levelMwh = 5;
  const plan = {
    units: [
      { name: 'Base', on: flat(1), mw: baseMw },
      { name: 'CC', on: [0, 0, 0, 1, 1, 1, 1, 1, 0, 0], mw: CC_MW, mode: [null, null, null, ...modes, null, null] },
    ],
    stores: [{ name: 'Battery', mw: storeMw, levelMwh: storeMw.map((mw) => (levelMwh -= mw)) }],
    soldMw: CC_MW.map((mw, period) => mw + baseMw[period] + storeMw[period] - 80),
    reserveProducts: [
      {
        name: 'FCR',
        soldMw: flat(0),
        held: [
          { name: 'Base', mw: flat(3) },
          { name: 'Battery', mw: flat(2) },
        ],
        price: flat(7.5),
      },
    ],
  };
  const validation = validateCase({
    format: 'stoker-case',
    version: 1,
    plant,
    scenario: {
      name: 'Monday',
      start: '2026-03-02T00:00:00+01:00',
      periodMinutes: 60,
      demandMw: flat(80),
      initial: [{ unit: 'Base', on: true, hours: 10 }],
      windows: [{ unit: 'CC', kind: 'off', from: 10, to: 10 }],
      ambientCelsius: 20,
      market: { sell: { price: 1 } },
      fuelPrices: [{ fuel: 'Gas', pricePerGj: [6, 6, 6, 6, 6, 6, 7, 7, 7, 7] }],
      fuelCaps: [{ fuel: 'Gas', gj: 3000, from: 7 }],
      takeOrPay: [{ fuel: 'Gas', gj: 5000, pricePerGj: 1 }],
      storeLevels: [{ store: 'Battery', startMwh: 5 }],
      reserveProducts: [
        { name: 'FCR', direction: 'up', needMw: 5, providers: [{ name: 'Base' }, { name: 'Battery' }] },
      ],
    },
  });
  if (!validation.ok) throw new Error(validation.faults[0].message);
  const { cost } = checkPlan(validation.case, plan);
  const result = { format: 'stoker-result', version: 1, method: 'fmsg', seconds: 1, status: 'feasible', cost, ...plan };
  return { case: validation.case, result: { ...result, marginalPrice: flat(1) } };
}
