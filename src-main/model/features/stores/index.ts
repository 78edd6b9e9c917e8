import { LIMITS } from '../../basics/limits';
import { periodHours } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { Feature } from '../../declarations/feature';
import { checkStores } from './check';
import { dischargedMwh, storeDays, termsOfStores, type StoresDay } from './day';
import { STORE_LEVELS, STORES } from './fields';
import { sliceLevels, storeLevelsAfter } from './levels';
import { plantKeys, scenarioKeys, type StoresCase } from './schema';
import { validateLevels, validateStores } from './validate';
import { doubtStores, warnOfLevels } from './warnings';

export interface StoreCosts {
  stores?: number;
}

function costOfStores(day: StoresDay): StoreCosts {
  if (!day.plant.stores?.some(({ costPerMwh }) => costPerMwh !== undefined)) return {};
  const hours = periodHours(day.scenario);
  return { stores: sum(storeDays(day).map((store) => store.costPerMwh * dischargedMwh(store, hours))) };
}

/** Batteries and pumped storage. */
export const stores = {
  plant: { schema: plantKeys, fields: { stores: STORES } },
  scenario: { schema: scenarioKeys, fields: { storeLevels: STORE_LEVELS } },
  validatePlant: validateStores,
  validateScenario: validateLevels,
  doubtPlant: doubtStores,
  warn: warnOfLevels,
  slice: sliceLevels,

  planParts: [
    {
      key: 'stores',
      noun: 'store',
      most: LIMITS.stores,
      entriesIn: ({ plant }) => plant.stores,
      parts: [
        {
          key: 'mw',
          label: (name) => name,
          words: (name) => `the output of ${name}`,
          column: 'Store MW: ',
          balance: 1,
        },
        {
          key: 'levelMwh',
          label: (name) => `${name}, level MWh`,
          words: (name) => `the level of ${name}`,
          column: 'Store level MWh: ',
          isDerived: true,
          level: (planned, [owner]) => termsOfStores(planned).find(({ name }) => name === owner),
        },
      ],
    },
  ],
  checkUnits: checkStores,
  costKinds: { stores: 'Stores' },
  cost: costOfStores,
  stateAfter: (day, periodsDone) =>
    day.plant.stores?.length ? { storeLevels: storeLevelsAfter(day, periodsDone) } : {},
} satisfies Feature<StoresCase, StoresDay>;
