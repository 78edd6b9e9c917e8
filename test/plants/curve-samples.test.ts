import { expect, it } from 'vitest';
import { leastRange, sampleCurves } from '../../src-renderer/plants/curve-samples';

it('samples a constant heat rate as one level line, on an axis with room around it', () => {
  const curve = { kind: 'quadratic', a: 0, b: 11.0971134, c: 0 };
  const { average, incremental } = sampleCurves([{ curve, weight: 1 }], { minMw: 13, maxMw: 77 });
  expect(new Set([...average, ...incremental].map(({ y }) => y))).toEqual(new Set([11.0971134]));
  const { suggestedMin, suggestedMax } = leastRange(average);
  expect(suggestedMin).toBeLessThan(10.6);
  expect(suggestedMax).toBeGreaterThan(11.6);
});
