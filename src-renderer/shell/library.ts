import { defineStore } from 'pinia';
import { computed } from 'vue';
import { call, type PlantSummary, type ScenarioSummary } from '../api';
import { useEvent, useLoaded } from '../ui/loaded';
import { preferences } from '../ui/preferences';

/** The calendar lists the rest. */
const MOST_UNDATED_LISTED = 5;

export interface ListedPlant extends PlantSummary {
  /** The scenario last opened, if it is this plant's, and its newest without a date. */
  scenarios: ScenarioSummary[];
}

/** The plants, with the few scenarios that the side bar shows. Days are found in the calendar. */
export const useLibrary = defineStore('library', () => {
  const { value, reload } = useLoaded(
    () => preferences.lastScenarioId,
    (id) =>
      Promise.all([
        call('plants.list'),
        call('scenarios.search', { undated: true, limit: 1_000 }),
        id ? call('scenarios.search', { id, limit: 1 }) : null,
      ]),
  );
  useEvent('plants.changed', reload);
  useEvent('scenarios.changed', reload);

  const lastScenario = computed(() => value.value?.[2]?.scenarios.at(0));
  const plants = computed(() =>
    value.value?.[0].map((plant): ListedPlant => {
      const isOwn = ({ plantId }: ScenarioSummary) => plantId === plant.id;
      const undated = value.value?.[1].scenarios.filter(isOwn).slice(0, MOST_UNDATED_LISTED) ?? [];
      const last = lastScenario.value;
      const isApart = last && isOwn(last) && !undated.some(({ id }) => id === last.id);
      return { ...plant, scenarios: isApart ? [last, ...undated] : undated };
    }),
  );
  return { plants, lastScenario };
});
