import { expect, test } from 'vitest';
import { demandLines, supplyLayers } from '../../src-main/charts/dispatch-layers';

const byLabel = (series) => series.map(({ label, values }) => [label, values]);
const farms = (count) => Array.from({ length: count }, (_, at) => ({ name: `Wind ${at}`, mw: [at, 2 * at] }));

test('a few renewables keep their names, many are merged, and what gives nothing is left out', () => {
  expect(byLabel(supplyLayers({ renewables: farms(2), boughtMw: [0, 0] }, 9))).toEqual([['Wind 1', [1, 2]]]);
  expect(byLabel(supplyLayers({ renewables: farms(4), boughtMw: [0, 5] }, 9))).toEqual([
    ['4 renewables', [6, 12]],
    ['Bought', [0, 5]],
  ]);
});

test('sales lie on top of the demand, where there is any', () => {
  expect(byLabel(demandLines({ soldMw: [1, 0] }, [5, 6]))).toEqual([
    ['Demand', [5, 6]],
    ['Demand and sales', [6, 6]],
  ]);
  expect(byLabel(demandLines({ soldMw: [1, 0] }, [0, 0]))).toEqual([['Sales', [1, 0]]]);
});
