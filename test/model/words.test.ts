import { expect, it } from 'vitest';
import { describeGap, formatGap } from '../../src-main/model/result/words';
import { formatMoney, formatMw, listOf } from '../../src-main/model/words';

it('writes money and MW', () => {
  expect([formatMoney(-1234567.891, 'EUR'), formatMoney(-0.001), formatMw(1200), formatMw(0.00012)]).toEqual([
    '-1,234,567.89 EUR',
    '0.00',
    '1,200 MW',
    '0.0001 MW',
  ]);
});

it('never rounds a gap down', () => {
  expect([0, 1e-12, 1e-7, 1e-4, 1.01e-4, 0.1234].map(formatGap)).toEqual([
    '0%',
    '<0.00001%',
    '0.00001%',
    '0.01%',
    '0.011%',
    '13%',
  ]);
  expect(describeGap({ cost: 1000, lowerBound: 998.999, gap: 0.001001 }, 'USD')).toBe(
    'Proven within 0.11% of the best: no plan can save more than 1.01 USD.',
  );
  expect(describeGap({ cost: 1e8, lowerBound: 1e8 - 1, gap: 1e-8 })).toMatch(/^Proven within 0.00001% of the best/);
  expect(describeGap({ cost: -1000, lowerBound: -1001, gap: 0.001 })).toMatch(/add more than 1.00 to the profit/);
  expect(describeGap({ cost: 1000 })).toMatch(/No bound was proven/);
});

it('shortens a long list', () => {
  expect([listOf(['A']), listOf(['A', 'B', 'C']), listOf([...'ABCDE'], 3)]).toEqual([
    'A',
    'A, B and C',
    'A, B and 3 more',
  ]);
});
