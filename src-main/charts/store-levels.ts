import { sum, sumByPeriod } from '../model/basics/sum';
import type { Case } from '../model/case';
import { storeDays } from '../model/features/stores/day';
import type { StoresPlan } from '../model/features/stores/schema';
import { countOf } from '../model/words';
import { partColor } from './colors';
import { MOST_LAYERS_OF_A_LIST } from './dispatch-layers';

export interface StoreLevel {
  label: string;
  color: string;
  /** At the start, then at each period's end. */
  edgesMwh: number[];
  capacityMwh: number;
}

/** One line a store, or one for them all where the dispatch chart merges them too. */
export function storeLevels({ plant, scenario }: Case, plan: StoresPlan): StoreLevel[] {
  const levels = storeDays({ plant, scenario, plan }).map(({ name, startMwh, levelMwh, capacityMwh }, index) => ({
    label: name,
    color: partColor('stores', index),
    edgesMwh: [startMwh, ...levelMwh],
    capacityMwh,
  }));
  if (levels.length <= MOST_LAYERS_OF_A_LIST) return levels;
  return [
    {
      label: countOf(levels.length, 'store'),
      color: levels[0].color,
      edgesMwh: sumByPeriod(levels.map(({ edgesMwh }) => edgesMwh)),
      capacityMwh: sum(levels.map(({ capacityMwh }) => capacityMwh)),
    },
  ];
}
