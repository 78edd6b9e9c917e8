import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { solve } from '../../src-main/solver/host/solve';

vi.mock('highs', () => ({
  default: async () => ({
    constants: {},
    createModel: () => {
      throw new WebAssembly.RuntimeError('Aborted(). Build with -sASSERTIONS for more info.');
    },
  }),
}));

// Its twins send F-MSG to HiGHS.
const twins = JSON.parse(readFileSync('test/cases/published/kazarlis-60.json', 'utf8'));

it('keeps the best plan and bound, and says why, when HiGHS aborts', async () => {
  const result = await solve({ case: twins, options: { method: 'fmsg', gap: 0, timeLimitSeconds: 100 } });
  expect(result).toMatchObject({
    status: 'feasible',
    ending: 'solver-failure',
    notice: expect.stringMatching(/HiGHS aborted/),
  });
  expect(checkPlan(twins, result).findings).toEqual([]);
  expect(result.gap).toBeLessThan(0.005);
});

it('claims nothing when HiGHS aborts before any plan', async () => {
  const result = await solve({ case: twins, options: { method: 'milp', gap: 0, timeLimitSeconds: 100 } });
  expect(result).toMatchObject({ status: 'no-solution', ending: 'solver-failure' });
  expect(result.lowerBound).toBeUndefined();
});
