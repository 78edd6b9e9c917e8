import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Case, Curve } from '../../../src-main/model/case';
import { checkPlan } from '../../../src-main/model/checker';
import { METHODS, type Method } from '../../../src-main/model/options/solve-options';
import { solve } from '../../../src-main/solver/host/solve';
import { repeats } from '../../support/effort';
import { searchExhaustively } from './exhaustive-search';
import { propertyRuns, tinyCases } from './tiny-cases';

const solveExactly = (tiny: Case, method: Method) =>
  solve({ case: tiny, options: { method, gap: 0, timeLimitSeconds: 60 } });
const slackOf = (cost: number) => 2e-6 * Math.abs(cost) + 1e-3;

const MONEY_KEYS = 'cost stopCost pricePerGj co2Price price shortfallPrice shortPrice surplusPrice costPerMwh'.split(
  ' ',
);

function scaleMoney(tiny: Case, factor: number): Case {
  const scale = (money: number | number[] | Curve) => {
    if (typeof money === 'number') return money * factor;
    if (Array.isArray(money)) return money.map(scale);
    return money.kind === 'quadratic'
      ? { ...money, a: money.a * factor, b: money.b * factor, c: money.c * factor }
      : { ...money, points: money.points.map(({ mw, perHour }) => ({ mw, perHour: perHour * factor })) };
  };
  return JSON.parse(JSON.stringify(tiny), (key, value) => (MONEY_KEYS.includes(key) ? scale(value) : value));
}

describe.each(METHODS)('%s against exhaustive search', (method) => {
  it(`${method === 'lr' ? 'gives a valid plan' : 'proves the optimum'} and a true bound, or says why there is no plan`, async () => {
    const agrees = fc.property(tinyCases, async (tiny) => {
      const optimum = searchExhaustively(tiny)?.cost;
      const result = await solveExactly(tiny, method);
      if (optimum === undefined) {
        expect(result.status).toBe('infeasible');
        expect(result.causes?.[0].periods).not.toHaveLength(0);
        return;
      }
      expect(method === 'lr' ? ['optimal', 'feasible'] : ['optimal']).toContain(result.status);
      expect(checkPlan(tiny, result)).toEqual({ cost: result.cost, findings: [] });
      expect(result.cost).toBeGreaterThan(optimum - slackOf(optimum));
      if (result.status === 'optimal') expect(result.cost).toBeLessThan(optimum + slackOf(optimum));
      for (const { lowerBound = -Infinity } of result.convergence)
        expect(lowerBound).toBeLessThan(optimum + slackOf(optimum));
      expect(result.lowerBound).toBeLessThan(optimum + slackOf(optimum));
    });
    await fc.assert(agrees, propertyRuns(repeats(40, 15)));
  });

  it('gives the same plan twice', async () => {
    const isRepeatable = fc.property(tinyCases, async (tiny) => {
      const [first, second] = [await solveExactly(tiny, method), await solveExactly(tiny, method)];
      expect([second.status, second.units, second.cost]).toEqual([first.status, first.units, first.cost]);
    });
    await fc.assert(isRepeatable, propertyRuns(8));
  });
});

describe.each(['fmsg', 'milp'] as const)('the optimum of %s', (method) => {
  async function expectSameOptimum(tiny: Case, changed: Case, factor: number) {
    const [before, after] = [await solveExactly(tiny, method), await solveExactly(changed, method)];
    expect(after.status).toBe(before.status);
    if (before.cost !== undefined)
      expect(Math.abs(after.cost / factor - before.cost)).toBeLessThan(slackOf(before.cost));
  }

  it('does not depend on the order of the units', async () => {
    const reordered = (tiny: Case) => ({ ...tiny, plant: { ...tiny.plant, units: [...tiny.plant.units].reverse() } });
    const several = tinyCases.filter(({ plant }) => plant.units.length > 1);
    await fc.assert(
      fc.property(several, (tiny) => expectSameOptimum(tiny, reordered(tiny), 1)),
      propertyRuns(12),
    );
  });

  it('scales with all money', async () => {
    const scales = fc.property(tinyCases, fc.constantFrom(0.01, 37, 15_000), (tiny, factor) =>
      expectSameOptimum(tiny, scaleMoney(tiny, factor), factor),
    );
    await fc.assert(scales, propertyRuns(12));
  });
});
