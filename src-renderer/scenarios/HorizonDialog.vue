<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { LIMITS } from '../../src-main/model/basics/limits';
import { countOf, formatNumber } from '../../src-main/model/words';
import type { ScenarioDocument } from '../editing/documents';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import NumberField from '../ui/NumberField.vue';
import { horizonOf, resample, resampledLookAhead, resampledPeriods, resizeHorizon } from './horizon';

const props = defineProps<{ document: ScenarioDocument }>();
const emit = defineEmits<{ close: [] }>();

const before = horizonOf(props.document.draft.value);
const minutes = ref<number | undefined>(before.periodMinutes);
const periods = ref<number | undefined>(before.demandMw.length);
const ahead = ref<number | undefined>(resampledLookAhead(before, before.periodMinutes));
const keepsTimes = ref(true);

function faultOutside(value: number | undefined, least: number, most: number): string | undefined {
  return value !== undefined && value >= least && value <= most ? undefined : `Give ${least} to ${formatNumber(most)}.`;
}
const minutesFault = computed(() =>
  faultOutside(minutes.value, LIMITS.shortestPeriodMinutes, LIMITS.longestPeriodMinutes),
);
const periodsFault = computed(() =>
  Number.isInteger(periods.value) ? faultOutside(periods.value, 1, LIMITS.periods) : 'Give a whole number.',
);
const aheadFault = computed(() =>
  Number.isInteger(ahead.value ?? 0)
    ? faultOutside(ahead.value ?? 0, 0, Math.max((periods.value ?? 1) - 1, 0))
    : 'Give a whole number.',
);

/** How many periods the present values will fill. */
const filled = computed(() =>
  keepsTimes.value && minutes.value && !minutesFault.value
    ? resampledPeriods(before, minutes.value)
    : before.demandMw.length,
);
watch(filled, (count) => {
  periods.value = count;
  ahead.value = resampledLookAhead(
    before,
    count === before.demandMw.length ? before.periodMinutes : Number(minutes.value),
  );
});

const cutsAmounts = computed(() => {
  const { fuelCaps = [], takeOrPay = [] } = props.document.draft.value;
  return fuelCaps.length + takeOrPay.length > 0;
});

const outcome = computed(() => {
  if (!minutes.value || !periods.value || minutesFault.value || periodsFault.value || aheadFault.value) return '';
  const change = periods.value - filled.value;
  const span = `That is ${countOf((minutes.value * periods.value) / 60, 'hour')}.`;
  if (change < 0)
    return `${span} It cuts ${countOf(-change, 'period')} from the end, windows included.${cutsAmounts.value ? ' Caps and contracts keep their amounts.' : ''}`;
  return change > 0 ? `${span} It adds ${countOf(change, 'empty period')} at the end.` : span;
});

function apply(): void {
  const [length, count] = [minutes.value, periods.value];
  if (!length || !count || !outcome.value) return;
  props.document.change((next) => {
    if (keepsTimes.value && length !== before.periodMinutes) resample(next, length);
    next.periodMinutes = length;
    resizeHorizon(next, count);
    next.lookAheadPeriods = ahead.value || undefined;
  });
  emit('close');
}
</script>

<template>
  <AppDialog open title="Periods" @update:open="emit('close')" @submit="apply">
    <div class="fields">
      <NumberField v-model="minutes" label="Period length" unit="min" :fault="minutesFault" />
      <NumberField v-model="periods" label="Number of periods" :fault="periodsFault" />
      <NumberField v-model="ahead" label="Of these, look-ahead" :fault="aheadFault" />
    </div>
    <label v-if="minutes !== before.periodMinutes" class="row">
      <input v-model="keepsTimes" type="checkbox" /> Resample: keep values and windows at their clock times
    </label>
    <p class="muted" role="status">{{ outcome }}</p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Apply</AppButton>
    </template>
  </AppDialog>
</template>
