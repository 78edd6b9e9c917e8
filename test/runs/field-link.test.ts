import { expect, it } from 'vitest';
import { fieldAddress, presentPath } from '../../src-renderer/runs/field-link';

const plantOf = (...names) => ({ plant: { units: names.map((name) => ({ name, maxMw: 100 })) } });
const MAX_OF_B = ['plant', 'units', 1, 'maxMw'];

it('leads to the editor that holds the field', () => {
  const ids = { plantId: 2, scenarioId: 7 };
  expect(fieldAddress(MAX_OF_B, ids)).toEqual({ path: '/plants/2', query: { field: 'plant.units.1.maxMw' } });
  expect(fieldAddress(['scenario', 'demandMw', 2], ids).path).toBe('/scenarios/7');
});

it('follows a unit that has moved or been renamed, and never points at another in place of a deleted one', () => {
  const frozen = plantOf('A', 'B', 'C');
  expect(presentPath(MAX_OF_B, frozen, plantOf('B', 'C'))).toEqual(['plant', 'units', 0, 'maxMw']);
  expect(presentPath(MAX_OF_B, frozen, plantOf('A', 'Renamed', 'C'))).toEqual(MAX_OF_B);
  expect(presentPath(MAX_OF_B, frozen, plantOf('A', 'C'))).toEqual(['plant', 'units']);
});

it('tells windows apart by unit, kind and order, and leaves periods alone', () => {
  const [first, other, second] = ['off', 'on', 'off'].map((kind, from) => ({ unit: 'A', kind, from }));
  const frozen = { windows: [first, other, second], demandMw: [1, 2] };
  const present = { windows: [first, second], demandMw: [5, 6, 7] };
  expect(presentPath(['windows', 2, 'to'], frozen, present)).toEqual(['windows', 1, 'to']);
  expect(presentPath(['demandMw', 1], frozen, present)).toEqual(['demandMw', 1]);
});
