import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { norm } from '../../src-main/solver/math/vectors';
import { runFmsg, sharpLagrangian } from '../../src-main/solver/methods/fmsg/core';
import { solve } from '../../src-main/solver/host/solve';

const tuncbilek = JSON.parse(readFileSync('test/cases/published/tuncbilek.json', 'utf8'));
const solveWith = (fmsg = {}) =>
  solve({ case: tuncbilek, options: { method: 'fmsg', gap: 0, timeLimitSeconds: 60, fmsg } });
const expectClose = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.abs(expected));

/** Recomputes every update and every change of level from the paper's formulas. */
function replay({ trace, settings }) {
  const { alpha, stepFactor } = settings;
  const seen = new Set();
  trace.forEach((step, index) => {
    const { H, L, c, violation, outcome } = step;
    const next = trace[index + 1];
    if (outcome === 'update') {
      expect(L).toBeLessThanOrEqual(H);
      const divisor = (alpha ** 2 + (1 + alpha) ** 2) * violation ** 2;
      const fromRoom = stepFactor * alpha * (H - L);
      if (settings.stepRule === '3.7') expectClose(step.step, (fromRoom + (step.cBar - c) * violation) / divisor);
      else expect(step.step).toBeGreaterThanOrEqual((fromRoom / divisor) * (1 - 1e-12));
      expectClose(step.l, step.k * settings.lSlope);
      expect(step.step * violation + c - step.vNorm).toBeGreaterThan(step.l); // (3.8)
      const move = alpha * step.step;
      expectClose(step.nextVNorm ** 2, step.vNorm ** 2 - 2 * move * step.vDotF + (move * violation) ** 2); // (3.5)
      expectClose(next.c, c + (1 + alpha) * step.step * violation); // (3.5)
      expect(next).toMatchObject({ n: step.n, k: step.k + 1, H });
      if (next.outcome === 'update') expect(next.vNorm).toBe(step.nextVNorm);
    } else if (next) {
      const isFeasible = outcome === 'feasible';
      seen.add(isFeasible);
      const delta = seen.size === 2 ? step.delta / 2 : step.delta;
      expect(next).toMatchObject({ n: step.n + 1, k: 1, delta, H: isFeasible ? Math.min(L, H - delta) : H + delta });
    }
  });
}

describe('the trace on Tunçbilek', () => {
  it.each([{}, { stepRule: '3.6' }, { alpha: 1, stepFactor: 1.5, cBar: 4 }])(
    'follows the paper with settings %j',
    async (fmsg) => {
      const result = await solveWith(fmsg);
      expect(result).toMatchObject({ status: 'optimal', settings: fmsg });
      expect(result.cost).toBeCloseTo(50049.422, 3);
      expect(result.trace.some((step) => step.outcome === 'update' && step.by === 'descent')).toBe(true);
      expect(result.trace.some((step) => step.outcome === 'feasible')).toBe(true);
      replay(result);
    },
  );

  it('calls a level proved empty only below the optimum', async () => {
    const proved = (await solveWith()).trace.filter((step) => step.outcome === 'none-proved');
    expect(proved.length).toBeGreaterThan(0);
    for (const step of proved) expect(step.H).toBeLessThan(50049.4225);
  });

  it.each([-1e9, 1e12])('reaches the optimum from a first level of %d with a tiny Δ', async (firstLevel) => {
    const result = await solveWith({ firstLevel, firstDelta: 0.001 });
    expect(result.status).toBe('optimal');
    expect(result.trace.length).toBeLessThan(500);
  });
});

it('closes the duality gap of a problem that is no power plant', async () => {
  // Least x⁴ − 8x² + y + xy on the lattice points of the circle x² + y² = 25; S is the whole lattice square.
  const lattice = Array.from({ length: 13 }, (_, k) => k - 6);
  const points = lattice.flatMap((x) =>
    lattice.map((y) => ({ objective: x ** 4 - 8 * x ** 2 + y + x * y, f: Float64Array.of(x * x + y * y - 25) })),
  );
  const optimum = Math.min(...points.filter(({ f }) => f[0] === 0).map(({ objective }) => objective));
  const leastL = (v, c) =>
    points.reduce((best, x) => (sharpLagrangian(x, v, c) < sharpLagrangian(best, v, c) ? x : best));
  const ordinaryDual = Math.max(
    ...Array.from({ length: 2001 }, (_, k) => Float64Array.of(k / 100 - 10)).map((v) =>
      sharpLagrangian(leastL(v, 0), v, 0),
    ),
  );
  expect(ordinaryDual).toBeLessThan(optimum - 5);

  const bracket = { lower: -Infinity, upper: Infinity };
  const steps = [];
  const settings = {
    alpha: 2,
    stepFactor: 1,
    stepRule: '3.7',
    firstLevel: 40,
    firstDelta: 30,
    cBar: 0.2,
    lSlope: 0.1,
    lLimit: Infinity,
  };
  const answer = ({ H, v, c }) => {
    const point = leastL(v, c);
    if (sharpLagrangian(point, v, c) > H) {
      bracket.lower = Math.max(bracket.lower, H);
      return { kind: 'none-proved', by: 'enumeration' };
    }
    if (norm(point.f) > 0) return { kind: 'point', by: 'enumeration', point };
    bracket.upper = Math.min(bracket.upper, point.objective);
    return { kind: 'feasible', by: 'enumeration', objective: point.objective };
  };
  await runFmsg({ dimension: 1, answer, isFinished: () => bracket.upper - bracket.lower < 0.01 }, settings, (step) =>
    steps.push(step),
  );
  expect(bracket.upper).toBe(optimum);
  expect(bracket.lower).toBeLessThan(optimum);
  expect(steps.filter((step) => step.outcome === 'update').length).toBeGreaterThan(0);
  replay({ trace: steps, settings });
});
