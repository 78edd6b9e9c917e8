<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Fault } from '../../src-main/model/case';
import { ApiError, call } from '../api';
import { screenWords } from '../editing/review';
import AppButton from '../ui/AppButton.vue';
import { useCommand } from '../ui/commands';
import { useEvent, useLoaded } from '../ui/loaded';
import NoticeBar from '../ui/NoticeBar.vue';
import PanelCard from '../ui/PanelCard.vue';
import { flushEdits } from '../ui/pending-edits';
import { startAndFollow } from './controls/follow-run';
import ScenarioRuns from './controls/ScenarioRuns.vue';
import { type SolveForm, toForm, toOptions } from './controls/solve-form';
import SolveSettings from './controls/SolveSettings.vue';
import { fieldAddress } from './field-link';
import LiveRun from './LiveRun.vue';
import { useRunQueue } from './run-queue';

const MOST_FAULTS_SHOWN = 3;

const props = defineProps<{ scenarioId: number }>();
const router = useRouter();
const queue = useRunQueue();
const formElement = useTemplateRef('formElement');

const { value: scenario } = useLoaded(
  () => props.scenarioId,
  (id) => call('scenarios.get', { id }),
);
const form = ref<SolveForm>();
const faults = shallowRef<Fault[]>([]);
const options = computed(() => form.value && toOptions(form.value));
const pending = computed(() => queue.entries.find(({ run }) => run.scenarioId === props.scenarioId)?.run);

watch(scenario, (loaded) => {
  form.value = loaded && toForm(loaded.options);
  faults.value = [];
});
watch([options, form], async ([typed, now], [, before]) => {
  const isAnEdit = now === before;
  if (isAnEdit && typed && scenario.value) await call('scenarios.save', { id: scenario.value.id, options: typed });
});
useEvent('scenarios.changed', () => (faults.value = []));

async function solve(): Promise<void> {
  const faultyField = formElement.value?.querySelector<HTMLElement>('[aria-invalid="true"]');
  faultyField?.closest('details')?.setAttribute('open', '');
  if (faultyField) return faultyField.focus();

  const asked = { scenarioId: props.scenarioId, options: options.value };
  await flushEdits();
  faults.value = [];
  try {
    await startAndFollow(router, () => call('runs.start', asked));
  } catch (error) {
    if (!(error instanceof ApiError) || error.faults.length === 0) throw error;
    faults.value = error.faults;
  }
}
useCommand('solve', solve);
</script>

<template>
  <PanelCard title="Run">
    <form v-if="form" ref="formElement" :key="scenario?.id" class="form" novalidate @submit.prevent="solve">
      <SolveSettings v-model="form" />
      <AppButton variant="primary" :icon="Play" submit>Solve</AppButton>
    </form>
    <NoticeBar v-if="scenario && faults.length > 0" tone="danger">
      <strong>Mend this before solving</strong>
      <p v-for="(fault, index) in faults.slice(0, MOST_FAULTS_SHOWN)" :key="index" class="small">
        <RouterLink :to="fieldAddress(fault.path, { plantId: scenario.plantId, scenarioId })">
          {{ screenWords(fault) }}
        </RouterLink>
      </p>
      <p v-if="faults.length > MOST_FAULTS_SHOWN" class="small">And {{ faults.length - MOST_FAULTS_SHOWN }} more.</p>
    </NoticeBar>
    <LiveRun v-if="pending" :run="pending" compact />
    <ScenarioRuns :scenario-id />
  </PanelCard>
</template>

<style scoped>
.form {
  display: grid;
  gap: var(--space-2);
}
</style>
