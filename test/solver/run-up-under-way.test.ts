import { describe, expect, it } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { METHODS } from '../../src-main/model/options/solve-options';
import { solve } from '../../src-main/solver/host/solve';

/** A has been off for an hour, and comes on after the horizon's two periods. */
function comingOn(onInHours: number, minDownHours: number): Case {
  const unit = { minMw: 0, maxMw: 100, cost: { kind: 'quadratic', a: 0, b: 20, c: 0 } } as const;
  const units = [
    { ...unit, name: 'A', minDownHours },
    { ...unit, name: 'B' },
  ];
  const initial = [{ unit: 'A', on: false, hours: 1, onInHours }];
  const scenario = { name: 'Early', periodMinutes: 60, demandMw: [50, 50], initial };
  return { format: 'stoker-case', version: 1, plant: { name: 'Pair', units }, scenario };
}

describe.each(METHODS)('under %s, a start that is due beyond the horizon', (method) => {
  const solved = (input: Case) => solve({ case: input, options: { method, gap: 0, timeLimitSeconds: 60 } });

  it.each([2, 3])('may come in %i hours, as the minimum down time ends', async (onInHours) => {
    expect((await solved(comingOn(onInHours, onInHours + 1))).cost).toBeCloseTo(2000, 4);
  });

  it.each([2, 3])('may not come in %i hours, before it has ended', async (onInHours) => {
    const { status, causes } = await solved(comingOn(onInHours, onInHours + 1.5));
    expect(status).toBe('infeasible');
    expect(causes[0].message).toMatch(/minimum down/);
  });
});
