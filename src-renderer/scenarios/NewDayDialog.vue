<script setup lang="ts">
import { DateTime } from 'luxon';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { periodsInHours, setLookAhead } from '../../src-main/model/case/look-ahead';
import { lookAheadHours } from '../../src-main/model/time/look-ahead';
import { unusedName } from '../../src-main/model/words/unused-name';
import { call, type ScenarioRecord } from '../api';
import type { NewDayChoices } from '../shell/library-actions';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import TextField from '../ui/TextField.vue';
import { dayName, dayOn } from './horizon';
import LookAheadSelect from './LookAheadSelect.vue';

const props = defineProps<NewDayChoices>();
const emit = defineEmits<{ close: [] }>();
const router = useRouter();

const sources = [
  props.approved && {
    value: 'approved',
    label: `Follow the approved plan of ${dayName({ start: props.approved.day ?? undefined }) ?? props.approved.name}`,
    hint: 'Begins where that plan ends, with each unit in its final state. Its forecast is a copy, and is marked until you replace it.',
  },
  props.like && {
    value: 'like',
    label: `Take the settings of "${props.like.name}"`,
    hint: 'Keeps its period length, reserve, prices, temperature and initial state. Not its demand, nor the windows, caps and contracts that name periods.',
  },
  { value: 'blank', label: 'Start blank', hint: 'A day by the hour, with every unit long off.' },
].filter((source) => !!source);

const source = ref(sources[0].value);
const date = ref(props.day ?? DateTime.local().plus({ days: 1 }).toISODate());
const needsDate = computed(() => source.value !== 'approved');
const dateFault = computed(() => (DateTime.fromISO(date.value).isValid ? undefined : 'Choose a date.'));
let isAdding = false;

const chosenHours = ref<number>();
const approvedHours = ref(0);
watch(
  () => props.approved?.id,
  async (id) => id && (approvedHours.value = lookAheadHours((await call('runs.get', { id })).case.scenario)),
  { immediate: true },
);
const sourceHours = computed(() => {
  if (source.value === 'approved') return approvedHours.value;
  return source.value === 'like' && props.like ? lookAheadHours(props.like.draft) : 0;
});

async function add(): Promise<ScenarioRecord> {
  if (props.approved && !needsDate.value)
    return call('scenarios.planNextDay', { runId: props.approved.id, lookAheadHours: chosenHours.value });
  const like = source.value === 'like' ? props.like : undefined;
  const draft = dayOn(date.value, like?.draft);
  setLookAhead(draft, periodsInHours(draft, chosenHours.value ?? sourceHours.value));
  draft.name = unusedName(draft.name, await call('scenarios.list', { plantId: props.plantId }));
  return call('scenarios.add', { plantId: props.plantId, draft, options: like?.options, likeId: like?.id });
}

async function create(): Promise<void> {
  if (isAdding || (needsDate.value && dateFault.value)) return;
  isAdding = true;
  const { id } = await add().finally(() => (isAdding = false));
  emit('close');
  await router.push({ path: `/scenarios/${id}`, query: { field: 'scenario.demandMw.0' } });
}
</script>

<template>
  <AppDialog open title="New day" :width="480" @update:open="emit('close')" @submit="create">
    <div v-if="sources.length > 1" class="stack" role="radiogroup" aria-label="Start from">
      <label v-for="{ value, label, hint } in sources" :key="value" class="source">
        <input v-model="source" type="radio" name="source" :value />
        <span
          >{{ label }}<br /><span class="muted small">{{ hint }}</span></span
        >
      </label>
    </div>
    <div v-if="needsDate" class="fields">
      <TextField v-model="date" type="date" max="9999-12-31" label="Date" :fault="dateFault" />
    </div>
    <LookAheadSelect
      :model-value="chosenHours ?? sourceHours"
      hint="Plans on into the next day, so that no unit is stopped at night and missed in the morning. Those hours are not ordered. 12 h suits most plants."
      @update:model-value="chosenHours = $event"
    />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Create</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.source {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  overflow-wrap: anywhere;
  cursor: pointer;
}
</style>
