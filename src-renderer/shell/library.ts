import { defineStore } from 'pinia';
import { computed } from 'vue';
import { call } from '../api';
import { useEvent, useLoaded } from '../ui/loaded';

/** The plants, each with its scenarios, the newest first. */
export const useLibrary = defineStore('library', () => {
  const { value, reload } = useLoaded(
    () => null,
    () => Promise.all([call('plants.list'), call('scenarios.list', {})]),
  );
  useEvent('plants.changed', reload);
  useEvent('scenarios.changed', reload);

  const scenarios = computed(() => value.value?.[1] ?? []);
  const plants = computed(() =>
    value.value?.[0].map((plant) => ({
      ...plant,
      scenarios: scenarios.value.filter(({ plantId }) => plantId === plant.id),
    })),
  );
  return { plants, scenarios };
});
