<script setup lang="ts">
import { call } from '../api';
import { plantShelf, scenarioShelf } from '../editing/documents';
import MissingPage from '../editing/MissingPage.vue';
import { useLoaded } from '../ui/loaded';
import { savePreferences } from '../ui/preferences';
import ScenarioEditor from './ScenarioEditor.vue';

const props = defineProps<{ scenarioId: number }>();
const { value: opened, error } = useLoaded(
  () => props.scenarioId,
  async (id) => {
    const { plantId } = await call('scenarios.get', { id });
    const [document, plantDocument] = await Promise.all([scenarioShelf.open(id), plantShelf.open(plantId)]);
    // Only a convenience: a full disk must not keep the scenario from opening.
    savePreferences({ lastScenarioId: id }).catch(() => undefined);
    return { id, plantId, document, plantDocument };
  },
);
</script>

<template>
  <MissingPage v-if="error" noun="scenario" :error />
  <ScenarioEditor v-else-if="opened?.id === scenarioId" :key="scenarioId" v-bind="opened" />
</template>
