import { expect, it } from 'vitest';
import { convergenceRange } from '../../src-renderer/runs/charts/convergence-range';

it('cuts off a wild first bound, and nothing that is near the end', () => {
  const last = { seconds: 2, cost: 1000, lowerBound: 999 };
  expect(convergenceRange([{ seconds: 0, lowerBound: -1e9 }, { seconds: 1, cost: 1020 }, last])).toEqual({ min: 969 });
  expect(convergenceRange([{ seconds: 0, lowerBound: 5 }])).toEqual({});
});
