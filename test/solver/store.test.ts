import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { METHODS } from '../../src-main/model/options/solve-options';
import { solveToVerdict } from '../soak/verdict';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { drawStores } from './drawn/stores-and-products';
import { minimise } from './exhaustive/convex-programme';
import { dispatchModel } from './exhaustive/dispatch';
import { propertyRuns } from './exhaustive/tiny-cases';
import { unitChoices } from './exhaustive/unit-choices';

/** Stores that trade for a day at positive prices, beside a unit that is out. */
function drawTradingDay(draw: Draw): Case {
  const [periods, periodMinutes, spread] = [draw.whole(12, 24), draw.oneOf(60, 15, 30, 120), draw.oneOf(0, 2, 10)];
  const price = draw.list(periods, () => draw.whole(1, 120));
  const plant: Case['plant'] = {
    name: 'Stores',
    units: [{ name: 'A', minMw: 0, maxMw: 10, cost: { kind: 'quadratic', a: 0, b: 50, c: 0 } }],
  };
  const scenario: Case['scenario'] = {
    name: 'Trading',
    periodMinutes,
    demandMw: price.map(() => 0),
    windows: [{ unit: 'A', kind: 'off', from: 1, to: periods }],
    market: { buy: { price: price.map((sale) => sale + spread) }, sell: { price } },
  };
  drawStores({ plant, scenario, periods, h: periodMinutes / 60, realism: 10, capacityMw: 400 }, draw);
  return JSON.parse(JSON.stringify({ format: 'stoker-case', version: 1, plant, scenario }));
}

// Wasting energy never pays at such prices, so the LP that lets a store charge and discharge at once is exact.
it.each(METHODS)('%s earns with stores what an LP earns, where prices are positive', async (method) => {
  let earning = 0;
  const agrees = fc.property(drawnBy(100, drawTradingDay), async (day) => {
    const { programme } = dispatchModel(day, unitChoices(day, day.plant.units[0]));
    const optimum = minimise({ ...programme, exclusive: [] }, Infinity)?.value;
    const result = await solveToVerdict(day, { method, gap: method === 'lr' ? 0.01 : 0, timeLimitSeconds: 60 });
    if (optimum === undefined) return void expect(result.status).toBe('infeasible');
    const slack = 1e-6 * Math.abs(optimum) + 1e-3;
    expect(Math.abs(result.cost - optimum)).toBeLessThan(slack);
    expect(result.lowerBound).toBeLessThan(optimum + slack);
    if (method !== 'lr') expect(result.status).toBe('optimal');
    earning += Number(optimum < -1);
  });
  await fc.assert(agrees, { ...propertyRuns(repeats(method === 'lr' ? 12 : 40)), endOnFailure: true });
  expect(earning).toBeGreaterThan(0);
});
