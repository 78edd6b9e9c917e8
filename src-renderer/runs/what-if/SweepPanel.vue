<script setup lang="ts">
import { CircleStop, Play } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { call, type RunRecord } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import NumberField from '../../ui/NumberField.vue';
import PanelCard from '../../ui/PanelCard.vue';
import SelectField from '../../ui/SelectField.vue';
import { isPending, stopRuns } from '../run-queue';
import { derivedName, useDerivedRuns } from './derived-runs';
import { caseAtPoint, describePoint, sweepChoices, sweepFaults, sweepPoints, sweptWords } from './sweep';
import SweepResults from './SweepResults.vue';

const { run } = defineProps<{ run: RunRecord }>();
const { latestGroup } = useDerivedRuns(() => run.id, 'sweep');
const pending = computed(() => latestGroup.value.filter(isPending));

const choices = sweepChoices(run.case);
const options = choices.map((value) => ({ value, label: sweptWords(value, run.case).label }));
const choice = shallowRef(choices.at(0));
const from = ref<number>();
const to = ref<number>();
const steps = ref<number | undefined>(5);
watch(choice, (now) => ([from.value, to.value] = [now?.from, now?.to]), { immediate: true });

const words = computed(() => choice.value && sweptWords(choice.value, run.case));
const faults = computed(() => choice.value && sweepFaults(choice.value, from.value, to.value, steps.value));

async function sweep(): Promise<void> {
  if (!choice.value || from.value === undefined || to.value === undefined || steps.value === undefined) return;
  if (pending.value.length > 0 || Object.values(faults.value ?? {}).some(Boolean)) return;
  const runs = sweepPoints(choice.value, from.value, to.value, steps.value).map((variation) => ({
    name: derivedName(run, describePoint(variation, run.case)),
    variation,
    case: caseAtPoint(run.case, variation),
  }));
  await call('runs.derive', { parentId: run.id, runs });
}
</script>

<template>
  <PanelCard
    title="Sweep one input"
    hint="Solves this run again at each step, to show what the input does to the cost and the commitment."
  >
    <form v-if="choice" class="fields" novalidate @submit.prevent="sweep">
      <SelectField v-model="choice" label="Input" :options />
      <NumberField v-model="from" label="From" :unit="words?.unit" :fault="faults?.from" />
      <NumberField v-model="to" label="To" :unit="words?.unit" :fault="faults?.to" />
      <NumberField v-model="steps" label="Steps" :fault="faults?.steps" />
      <AppButton v-if="pending.length > 0" class="go" :icon="CircleStop" @click="stopRuns(pending)">Stop</AppButton>
      <AppButton v-else class="go" variant="primary" :icon="Play" submit>Run the sweep</AppButton>
    </form>
    <p v-else class="muted">This case has no demand, fuel or market, so there is nothing to sweep.</p>
    <p v-if="words?.remark" class="muted small">{{ words.remark }}</p>
    <SweepResults v-if="latestGroup.length > 0" :base="run" :runs="latestGroup" />
  </PanelCard>
</template>

<style scoped>
.go {
  justify-self: start;
  margin-top: 20px;
}
</style>
