import { expect, test } from 'vitest';
import { textColorOn, unitColor } from '../../src-main/charts/colors';
import { groupUnits } from '../../src-main/charts/unit-groups';

const unit = (name, mw) => ({ name, mw, on: mw.map((output) => Number(output > 0)) });

test('a small plant keeps every running unit, the steadiest lowest, in its own colour', () => {
  const groups = groupUnits([unit('Peak', [0, 0, 90]), unit('Idle', [0, 0, 0]), unit('Base', [5, 5, 5])]);
  expect(groups.map(({ label, color }) => [label, color])).toEqual([
    ['Base', unitColor(2)],
    ['Peak', unitColor(0)],
  ]);
});

test('a large plant names its large units, and its groups lose no output', () => {
  const small = Array.from({ length: 300 }, (_, index) =>
    unit(`S${index}`, [1, index % 3 ? 1 : 0, index % 3 === 2 ? 1 : 0]),
  );
  const groups = groupUnits([...small, unit('Large', [50, 50, 50])], 8);
  expect(groups.map(({ label, mw }) => [label, mw])).toEqual([
    ['Large', [50, 50, 50]],
    ['100 other units, on throughout', [100, 100, 100]],
    ['100 other units, on half the time or more', [100, 100, 0]],
    ['100 other units, on less than half the time', [100, 0, 0]],
  ]);
});

test('the first 36 units differ in colour, and text on a colour can be read', () => {
  expect(new Set(Array.from({ length: 36 }, (_, index) => unitColor(index))).size).toBe(36);
  expect(['#0072b2', '#ddcc77'].map(textColorOn)).toEqual(['#ffffff', '#000000']);
});
