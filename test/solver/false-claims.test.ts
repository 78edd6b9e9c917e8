import { afterEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { Ledger } from '../../src-main/solver/host/ledger';
import { Run } from '../../src-main/solver/goal/run';
import { taking } from '../../src-main/solver/problem/stacked-resource';

const unit = { name: 'A', minMw: 20, maxMw: 100, cost: { kind: 'quadratic', a: 0, b: 20, c: 0 } };
const scenario = { name: 'S', periodMinutes: 60, demandMw: [50] };
const input = { format: 'stoker-case', version: 1, plant: { name: 'P', units: [unit] }, scenario };
const OPTIMUM = 1000;

/** The result of a search that offers these outputs as plans, and then makes its claim. */
function resultAfter(offersMw: number[], claim: { bound?: number; isInfeasible?: boolean } = {}) {
  const request = { case: input, options: DEFAULT_SOLVE_OPTIONS };
  const ledger = new Ledger(request, Date.now());
  const run = new Run(request, Infinity, (event) => ledger.record(event));
  for (const mw of offersMw)
    run.tryAsGiven([{ state: Uint8Array.of(1), mw: Float64Array.of(mw) }, taking(Float64Array.of(0))]);
  if (claim.bound) run.raiseBound(claim.bound);
  if (claim.isInfeasible) ledger.record({ kind: 'infeasible', causes: [] });
  return ledger.result();
}

afterEach(() => vi.unstubAllEnvs());

describe('in a test', () => {
  it('a plan that the checker refuses is an error', () => {
    expect(() => resultAfter([50, 40])).toThrow(/checker refused.*40/);
  });

  it.each([{ bound: OPTIMUM + 0.01 }, { isInfeasible: true }])('%j beside a checked plan is an error', (claim) => {
    expect(() => resultAfter([50], claim)).toThrow(/above a checked plan/);
  });

  it('rounding is excused', () => {
    expect(resultAfter([50], { bound: OPTIMUM + 1e-6 })).toMatchObject({ status: 'optimal', lowerBound: OPTIMUM });
  });
});

describe('a user', () => {
  it('keeps the checked plan, and is told of the refused one', () => {
    vi.stubEnv('STOKER_STRICT_SOLVER', undefined);
    expect(resultAfter([50, 40])).toMatchObject({ cost: OPTIMUM, notice: expect.stringMatching(/failed the check/) });
  });

  it.each([{ bound: OPTIMUM + 2 }, { isInfeasible: true }])('is told that a checked plan refutes %j', (claim) => {
    vi.stubEnv('STOKER_STRICT_SOLVER', undefined);
    const result = resultAfter([50], claim);
    expect(result).toMatchObject({ status: 'feasible', cost: OPTIMUM, ending: 'solver-failure' });
    expect(result.notice).toMatch(/no bound is claimed/);
    expect([result.lowerBound, result.causes]).toEqual([undefined, undefined]);
  });
});
