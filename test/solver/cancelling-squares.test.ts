import { expect, it } from 'vitest';
import { solve } from '../../src-main/solver/host/solve';

const quadratic = (a, b, c) => ({ kind: 'quadratic', a, b, c });

/** The fuel pays just so much that A's cost is straight: 16 a MWh and 70 an hour. */
const straightByItsFuel = {
  format: 'stoker-case',
  version: 1,
  plant: {
    name: 'P',
    fuels: [{ name: 'Waste', pricePerGj: -3 }],
    units: [
      {
        name: 'A',
        minMw: 20,
        maxMw: 100,
        fuel: 'Waste',
        cost: quadratic(0.015, 40, 100),
        heat: quadratic(0.005, 8, 10),
      },
      { name: 'B', minMw: 0, maxMw: 200, cost: quadratic(0.01, 90, 10) },
    ],
  },
  scenario: { name: 'S', periodMinutes: 5, demandMw: [120, 150, 130] },
};

it.each(['fmsg', 'lr', 'milp'])('%s solves a unit whose squares cancel but for rounding', async (method) => {
  const perHour = [20, 50, 30].map((mw) => 16 * 100 + 70 + 0.01 * mw * mw + 90 * mw + 10);
  const optimum = perHour.reduce((sum, cost) => sum + cost) / 12;
  const result = await solve({ case: straightByItsFuel, options: { method, gap: 1e-2, timeLimitSeconds: 20 } });
  expect(result.status).toBe('optimal');
  expect(result.cost).toBeCloseTo(optimum, 3);
  expect(result.lowerBound).toBeLessThanOrEqual(optimum + 1e-6);
});
