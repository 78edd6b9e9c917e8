import { checkPlan } from '../../src-main/model/checker';
import { validateCase } from '../../src-main/model/validation';

export const HOSTILE_NAMES = ['=1+2', '<b>&amp;', '__proto__', 'Demand MW', 'a,"b";c', 'Unit', 'unit ', 'MW: Unit'];
export const WORLD_NAMES = ['Tunçbilek Şğİı', 'Μεγαλόπολη Γ', 'Костромская ГРЭС', 'Bełchatów Žďár'];

export const numbered = (count) => Array.from({ length: count }, (_, index) => `Unit ${index + 1}`);

/**
 * A valid run with no solver behind it: the plan comes first, and the demand is whatever it supplies. The first unit
 * never stops and may idle at 0 MW, which it does in period 2.
 */
export function madeRun({
  names = numbered(4),
  periods = 24,
  trades = false,
  plant = {},
  scenario = {},
  result = {},
} = {}) {
  const each = (value) => Array.from({ length: periods }, (_, period) => value(period));
  const units = names.map((name, index) => {
    const [from, to] = [((index * 7) % 11) / 22, 1 - ((index * 5) % 13) / 30];
    const on = each((period) => (period >= Math.floor(from * periods) && period < to * periods ? 1 : 0));
    const mw = each((period) =>
      index === 0 && period === 1 ? 0 : on[period] * (700 + 400 * Math.sin(index + period / 5)),
    );
    return { name, on, mw };
  });
  const extras = trades
    ? {
        renewables: [{ name: names[0], mw: each((period) => (period % 7) / 3) }],
        boughtMw: each((period) => (period % 2) * 12.5),
        soldMw: each((period) => (period > 0 && period % 2 === 0 ? 100 / 3 : 0)),
      }
    : {};
  const plan = { units, ...extras };
  const supplied = (period) =>
    [...units, ...(plan.renewables ?? [])].reduce((sum, { mw }) => sum + mw[period], 0) +
    (plan.boughtMw?.[period] ?? 0) -
    (plan.soldMw?.[period] ?? 0);

  const validation = validateCase({
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'Made plant',
      currency: 'EUR',
      fuels: [{ name: 'Lignite', pricePerGj: 1.8, co2TonnesPerGj: 0.101 }],
      units: names.map((name, index) => ({
        name,
        minMw: index === 0 ? 0 : 250,
        maxMw: 1200,
        cost: { kind: 'quadratic', a: 0.00123, b: 11.5 + (index % 9), c: 140 },
        ...(index % 2 === 1 && { fuel: 'Lignite', heat: { kind: 'quadratic', a: 0.002, b: 8.4, c: 207 } }),
        startCosts: [{ afterHours: 0, cost: 900 + index }],
      })),
      ...plant,
    },
    scenario: {
      name: 'Made day',
      periodMinutes: 60,
      demandMw: each(supplied),
      reserve: { percent: 2 },
      co2Price: 16,
      ...(trades && {
        renewables: [{ name: names[0], maxMw: 5 }],
        market: { buy: { price: 80 }, sell: { price: each((period) => 40 - 3 * (period % 24)) } },
      }),
      ...scenario,
    },
  });
  if (!validation.ok) throw new Error(validation.faults[0].message);
  const { cost } = checkPlan(validation.case, plan);
  return {
    case: validation.case,
    appVersion: '1.2.3',
    result: {
      ...{ format: 'stoker-result', version: 1, method: 'fmsg', seconds: 0.5, status: 'optimal', ending: 'proof' },
      ...{ cost, lowerBound: cost - Math.abs(cost) * 5e-5, gap: 5e-5, settings: { gap: 1e-4, timeLimitSeconds: 60 } },
      marginalPrice: each((period) => (period === 2 ? null : 20 + (period % 24) / 8)),
      ...plan,
      ...result,
    },
  };
}

/** A merchant plant: it has no demand of its own, and sells all that it makes at a profit. */
export function merchantRun() {
  const { case: made, result } = madeRun();
  const market = { sell: { price: made.scenario.demandMw.map((_, period) => (period === 3 ? -20 : 70 + period)) } };
  const merchant = { ...made, scenario: { ...made.scenario, market, demandMw: made.scenario.demandMw.map(() => 0) } };
  const plan = { ...result, soldMw: made.scenario.demandMw };
  const { cost } = checkPlan(merchant, plan);
  return { case: merchant, result: { ...plan, cost, lowerBound: cost * (1 + 5e-5) } };
}
