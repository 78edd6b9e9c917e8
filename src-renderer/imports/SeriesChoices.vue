<script setup lang="ts">
import { computed } from 'vue';
import type { SeriesPreview } from '../api';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { asOptions } from './choice-fields';
import ChoiceField from './ChoiceField.vue';
import GivenAnswers from './GivenAnswers.vue';
import { useTableReading } from './table-reading';

const props = defineProps<{ preview?: SeriesPreview }>();

const STANDARD_TIMES = Array.from({ length: 25 }, (_, index) => index - 12)
  .filter(Boolean)
  .map((hours) => `UTC${hours > 0 ? '+' : ''}${hours}`);
const ZONES = asOptions(['UTC', ...Intl.supportedValuesOf('timeZone'), ...STANDARD_TIMES]);

const { choices, choose } = useTableReading();
const used = computed(() => props.preview?.used ?? {});
const days = computed(() => props.preview?.days ?? []);
const isAsked = (name: keyof typeof used.value) =>
  (used.value[name] ?? choices.value[name]) !== undefined || props.preview?.problem?.choice === name;

/** Later picks may not exist within the new one, so they are asked again. */
function pick(index: number, entry?: string): void {
  choose('where', [...(used.value.where ?? []).slice(0, index), entry]);
}
</script>

<template>
  <div class="wide"><ChoiceField name="column" :options="asOptions(preview?.valueColumns ?? [])" /></div>
  <div class="wide"><ChoiceField name="unit" :options="preview?.quantity.measures" /></div>
  <div v-if="isAsked('fullMw')" class="wide">
    <NumberField
      :model-value="choices.fullMw"
      label="Size that the shares refer to"
      unit="MW"
      :aria-invalid="preview?.problem?.choice === 'fullMw' || undefined"
      @update:model-value="choose('fullMw', $event !== undefined && $event > 0 ? $event : undefined)"
    />
  </div>
  <GivenAnswers />
  <SelectField
    v-for="({ column, values }, index) in preview?.categories"
    :key="column"
    :model-value="used.where?.[index]"
    :label="column"
    :options="values.map((label) => ({ value: `${column}=${label}`, label }))"
    @update:model-value="pick(index, $event)"
  />
  <h3>Time</h3>
  <template v-if="days.length > 0">
    <ChoiceField name="day" :options="[{ value: 'all', label: 'Whole file' }, ...asOptions(days)]" />
    <ChoiceField name="days" />
  </template>
  <TextField
    v-else
    :model-value="choices.day"
    label="Day"
    type="date"
    min="1900-01-01"
    max="2199-12-31"
    @update:model-value="choose('day', /^(19|2[01])\d\d-/.test($event ?? '') ? $event : undefined)"
  />
  <ChoiceField name="timeZone" :options="ZONES" />
  <ChoiceField name="fileTimeZone" :options="ZONES" />
  <ChoiceField v-if="isAsked('dayStart')" name="dayStart" />
  <ChoiceField v-if="isAsked('dateOrder')" name="dateOrder" />
  <ChoiceField v-if="isAsked('stamps')" name="stamps" />
  <ChoiceField v-if="isAsked('stepMinutes')" name="stepMinutes" />
  <ChoiceField name="periodMinutes" />
</template>
