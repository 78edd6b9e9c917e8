<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { addDays } from '../../src-main/model/desk/days';
import { ApiError } from '../api';
import { KIND_LABELS, KINDS, needsOutput } from '../scenarios/window-sheet';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { messageOf } from '../ui/toasts';
import { readMoment, toMomentForm } from './moment-form';
import MomentFields from './MomentFields.vue';
import type { OutageQuestion } from './outage-actions';

const props = defineProps<{ question: OutageQuestion }>();
const emit = defineEmits<{ close: [] }>();

const { terms, units } = props.question;
const { timeZone } = terms;
const start = toMomentForm(terms.startsAt, timeZone);
const form = reactive({
  unit: terms.unit,
  kind: terms.kind,
  mw: terms.mw ?? undefined,
  reason: terms.reason,
  start,
  end: terms.endsAt ? toMomentForm(terms.endsAt, timeZone) : { day: addDays(start.day, 1), clock: '00:00', turn: 0 },
  isOpen: terms.endsAt === null,
});
const faults = ref<Partial<Record<string, string>>>({});
const OWN_FAULTS = ['unit', 'mw', 'startsAt', 'endsAt'];
const unitOptions = units.map((name) => ({ value: name, label: name }));
const kindOptions = KINDS.map((value) => ({ value, label: KIND_LABELS[value] }));
const hasOutput = computed(() => needsOutput(form.kind));
let isSaving = false;

watch(form, () => (faults.value = {}));

async function attempt(action: () => Promise<unknown>): Promise<void> {
  if (isSaving) return;
  isSaving = true;
  try {
    await action();
    emit('close');
  } catch (error) {
    const key = error instanceof ApiError ? String(error.faults[0]?.path[0]) : '';
    faults.value = { [OWN_FAULTS.includes(key) ? key : 'other']: messageOf(error) };
    isSaving = false;
  }
}

async function save(): Promise<void> {
  const { unit, kind, reason, mw = null } = form;
  const from = readMoment(form.start, timeZone);
  const until = form.isOpen ? undefined : readMoment(form.end, timeZone);
  const startsAt = from.moment;
  faults.value = {
    startsAt: from.fault,
    endsAt: until?.fault,
    mw: hasOutput.value && mw !== null && mw < 0 ? 'It must not be negative.' : undefined,
  };
  if (!startsAt || Object.values(faults.value).some(Boolean)) return;
  const changed = { unit, kind, mw: hasOutput.value ? mw : null, reason: reason.trim(), timeZone };
  await attempt(() => props.question.save({ ...changed, startsAt, endsAt: until?.moment ?? null }));
}
</script>

<template>
  <AppDialog
    open
    :title="question.title"
    :description="`Every scenario that it touches gets it. Times are on the clocks of ${timeZone}.`"
    :width="540"
    @update:open="emit('close')"
    @submit="save"
  >
    <div class="thirds">
      <SelectField v-model="form.unit" label="Unit" :options="unitOptions" :fault="faults.unit" />
      <SelectField v-model="form.kind" label="Kind" :options="kindOptions" />
      <NumberField
        v-if="hasOutput"
        v-model="form.mw"
        :label="form.kind === 'derate' ? 'Maximum' : 'Output'"
        unit="MW"
        :fault="faults.mw"
      />
    </div>
    <MomentFields v-model="form.start" noun="Start" :time-zone :fault="faults.startsAt" />
    <label class="row"><input v-model="form.isOpen" type="checkbox" /> Until further notice</label>
    <MomentFields v-if="!form.isOpen" v-model="form.end" noun="End" :time-zone :fault="faults.endsAt" />
    <TextField v-model="form.reason" label="Reason" placeholder="as in Tube leak" maxlength="1000" />
    <NoticeBar v-if="faults.other" tone="danger">{{ faults.other }}</NoticeBar>
    <template #actions>
      <AppButton v-if="question.remove" class="apart" variant="danger" @click="attempt(question.remove)"
        >Delete</AppButton
      >
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Save</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.thirds {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  align-items: start;
  gap: var(--space-3);
}
.apart {
  margin-right: auto;
}
input[type='checkbox'] {
  margin: 0;
}
</style>
