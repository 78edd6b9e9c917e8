import type { Feature } from '../../declarations/feature';
import type { StoresDay } from './day';
import { STORE_LEVELS, STORES } from './fields';
import { joinLevels, sliceLevels, storeLevelsAfter } from './levels';
import { levelsAsLeft, loosenStores } from './metered';
import { plantKeys, scenarioKeys, type StoresCase } from './schema';
import { validateLevels, validateStores } from './validate';
import { doubtStores, warnOfLevels } from './warnings';

/** Batteries and pumped storage. */
export const stores = {
  plant: { schema: plantKeys, fields: { stores: STORES } },
  scenario: { schema: scenarioKeys, fields: { storeLevels: STORE_LEVELS } },
  validatePlant: validateStores,
  validateScenario: validateLevels,
  doubtPlant: doubtStores,
  warn: warnOfLevels,
  slice: sliceLevels,

  stateAfter: (day, periodsDone) =>
    day.plant.stores?.length ? { storeLevels: storeLevelsAfter(day, periodsDone) } : {},
  join: joinLevels,
  dropCosts: ({ plant }) => plant.stores?.forEach((store) => delete store.costPerMwh),
  loosen: loosenStores,
  inHindsight: (actual) => (actual.plant.stores ? { storeLevels: levelsAsLeft(actual) } : {}),
} satisfies Feature<StoresCase, StoresDay>;
