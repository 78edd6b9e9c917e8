import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src-main/model/checker';
import { METHODS } from '../../../src-main/model/options/solve-options';
import { solve } from '../../../src-main/solver/host/solve';
import { repeats } from '../../support/effort';
import { casesNamed, expectedFor, loadCase, smallRealCases } from '../../known-cases';

describe.each(METHODS)('%s', (method) => {
  const solveExactly = (name: string) =>
    solve({ case: loadCase(name), options: { method, gap: 0, timeLimitSeconds: 100 } });

  it.each([...casesNamed('rules/'), ...smallRealCases, ...casesNamed('published/tuncbilek')])(
    'meets the known optimum of %s',
    async (name) => {
      const optimum = expectedFor(name).upper;
      const slack = 2e-6 * Math.max(Math.abs(optimum), 1);
      const result = await solveExactly(name);
      expect(checkPlan(loadCase(name), result)).toEqual({ cost: result.cost, findings: [] });
      expect(result.cost).toBeGreaterThan(optimum - slack);
      expect(result.lowerBound).toBeLessThan(optimum + slack);
      if (method === 'lr') return;
      expect(result.status).toBe('optimal');
      expect(result.cost).toBeLessThan(optimum + slack);
    },
  );

  // The larger stations are the benchmark's, and so is `milp` on six units.
  it.each(['real/station-3', 'real/station-6'].slice(0, method === 'milp' ? 1 : repeats(2, 1)))(
    'keeps to the bracket of %s',
    async (name) => {
      const { lower, upper } = expectedFor(name);
      const [gap, slack] = [1e-4, 2e-6 * upper];
      const result = await solve({ case: loadCase(name), options: { method, gap, timeLimitSeconds: 100 } });
      expect(checkPlan(loadCase(name), result)).toEqual({ cost: result.cost, findings: [] });
      expect(result.cost).toBeGreaterThan(lower - slack);
      expect(result.lowerBound).toBeLessThan(upper + slack);
      if (method === 'lr') return;
      expect(result.status).toBe('optimal');
      expect(result.cost * (1 - gap)).toBeLessThan(upper + slack);
    },
  );

  it.each(casesNamed('refused/infeasible'))('names the periods that make %s infeasible', async (name) => {
    expect(await solveExactly(name)).toMatchObject({
      status: 'infeasible',
      causes: [{ periods: expectedFor(name).periods }],
    });
  });
});

it.each(casesNamed('refused/invalid'))('%s is refused, with the unit and the field', (name) => {
  expect(() => loadCase(name)).toThrow(new RegExp(`Unit "A": .*${expectedFor(name).names}`));
});
