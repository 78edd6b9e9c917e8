import { expect, it } from 'vitest';
import { findKnownNames, findPlantChanges, followPlant } from '../../src-main/store/follow-plant';

const plantOf = (unit, store?) => ({
  units: [{ key: 'u', name: unit }],
  stores: store ? [{ key: 's', name: store }] : [],
});
const scenarioOf = (unit, store?) => ({
  storeLevels: store ? [{ store, startMwh: 5 }] : [],
  reserveProducts: [
    { name: 'P', providers: [{ name: unit, maxMw: 1 }, ...(store ? [{ name: store, maxMw: 2 }] : [])] },
  ],
});

/** The scenario after its plant has been saved as each of these in turn. */
function after(...plants) {
  let known = findKnownNames(plantOf('Steam', 'Battery'));
  let state = { draft: scenarioOf('Steam', 'Battery'), setAside: [] };
  for (const plant of plants) {
    const now = findKnownNames(plant, known);
    state = followPlant(state.draft, state.setAside, findPlantChanges(known, now));
    known = now;
  }
  return state.draft;
}

it('levels and providers follow a renamed store or unit', () => {
  expect(after(plantOf('Boiler', 'Cells'))).toEqual(scenarioOf('Boiler', 'Cells'));
  expect(after(plantOf('Battery', 'Steam'))).toEqual(scenarioOf('Battery', 'Steam'));
});

it("a store that passes through a unit's name does not take that unit's rows along", () => {
  expect(after(plantOf('Steam', 'Steam'), plantOf('Steam', 'Steam store'))).toEqual(scenarioOf('Steam', 'Steam store'));
});

it('they go with a deleted store, and come back with it', () => {
  expect(after(plantOf('Steam'))).toEqual(scenarioOf('Steam'));
  expect(after(plantOf('Steam'), plantOf('Steam', 'Battery'))).toEqual(scenarioOf('Steam', 'Battery'));
});
