import { expect, it } from 'vitest';
import { validatePlant } from '../../src-main/model/validation';
import { screenWords } from '../../src-renderer/editing/review';

it("words a fault without the file's keys, and leaves a name as it is", () => {
  const cost = { kind: 'quadratic', a: 0, b: 1 };
  const { faults } = validatePlant({ name: 'P', units: [{ name: 'GT (oldOne)', minMw: 9, maxMw: 5, cost }] });
  expect(faults.map(screenWords)).toEqual([
    'Unit "GT (oldOne)", cost curve: the constant (c) is missing.',
    'Unit "GT (oldOne)": the maximum output is 5 MW, below the minimum output of 9 MW.',
  ]);
});
