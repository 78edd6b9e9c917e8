<script setup lang="ts">
import { Factory, FileUp, Plus, Zap } from '@lucide/vue';
import { onMounted, ref } from 'vue';
import { useRouter } from 'vue-router';
import { call } from '../api';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
import { addExampleStation } from './example-station';
import { askForNewPlant, importCase } from './library-actions';

const router = useRouter();
const isEmpty = ref(false);

onMounted(async () => {
  const [{ lastScenarioId }, plants] = await Promise.all([call('preferences.get'), call('plants.list')]);
  if (router.currentRoute.value.path !== '/') return;
  if (lastScenarioId) await router.replace(`/scenarios/${lastScenarioId}`);
  else if (plants.length > 0) await router.replace(`/plants/${plants[0].id}`);
  else isEmpty.value = true;
});
</script>

<template>
  <PageFrame v-if="isEmpty" title="Welcome">
    <EmptyState title="No plant yet" :icon="Factory">
      A plant is your list of units. Paste it from Excel, or open a Stoker or pglib-uc case file.
      <template #actions>
        <AppButton variant="primary" :icon="Plus" @click="askForNewPlant">New plant</AppButton>
        <AppButton :icon="FileUp" @click="importCase">Import case file</AppButton>
        <AppButton :icon="Zap" @click="addExampleStation">Example station</AppButton>
      </template>
    </EmptyState>
  </PageFrame>
</template>
