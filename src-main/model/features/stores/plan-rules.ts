import { LIMITS } from '../../basics/limits';
import { periodHours } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { PlanRules } from '../../declarations/plan-rules';
import { checkStores } from './check';
import { dischargedMwh, storeDays, termsOfStores, type StoresDay } from './day';
import type { StoresCase } from './schema';

export interface StoreCosts {
  stores?: number;
}

function costOfStores(day: StoresDay): StoreCosts {
  if (!day.plant.stores?.some(({ costPerMwh }) => costPerMwh !== undefined)) return {};
  const hours = periodHours(day.scenario);
  return { stores: sum(storeDays(day).map((store) => store.costPerMwh * dischargedMwh(store, hours))) };
}

export const storesRules = {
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
          declaredRange(planned, [owner]) {
            const store = planned.plant.stores?.find(({ name }) => name === owner);
            return store && { minMw: -store.chargeMw, maxMw: store.dischargeMw };
          },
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
} satisfies PlanRules<StoresCase, StoresDay>;
