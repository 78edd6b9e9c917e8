<script setup lang="ts">
import { computed } from 'vue';
import { countOf, formatMwh } from '../../src-main/model/words';
import type { ResultOf } from '../api';
import { dayTitle } from '../calendar/day-words';
import { asOptions } from '../imports/choice-fields';
import ChoiceField from '../imports/ChoiceField.vue';
import ImportDialog from '../imports/ImportDialog.vue';
import { useTableReading } from '../imports/table-reading';
import type { TableSource } from '../imports/table-source';
import ReviewChart from './ReviewChart.vue';

/** How a file of meters was read, beside the plan. Its parent provides the reading, and uses the file. */
const { preview } = defineProps<{
  source: TableSource;
  preview?: ResultOf<'replans.previewMeters'>;
  day?: string | null;
  label?: string;
}>();
defineEmits<{ accept: [] }>();

const { choices } = useTableReading();
const review = computed(() => preview?.review);
const renamed = computed(() => preview?.meters.filter(({ name, heading }) => !heading.startsWith(name)) ?? []);
const arises = (name: 'stamps' | 'stepMinutes' | 'dateOrder') =>
  (preview?.used[name] ?? choices.value[name]) !== undefined || preview?.problem?.choice === name;
</script>

<template>
  <ImportDialog
    title="Import the meters"
    advice="Metered output from CSV or Excel, with a column for each unit, and a row for each time or period. It may hold many days. You will see how the table was read before anything changes."
    :label
    :source
    @accept="$emit('accept')"
  >
    <template #choices>
      <ChoiceField name="unit" :options="asOptions(['MW', 'kW', 'MWh', 'kWh'])" />
      <ChoiceField name="fileTimeZone" :options="asOptions(['UTC', ...Intl.supportedValuesOf('timeZone')])" />
      <template v-for="name in ['stamps', 'stepMinutes', 'dateOrder'] as const" :key="name">
        <ChoiceField v-if="arises(name)" :name />
      </template>
    </template>
    <template v-if="review && preview" #default>
      <h3 role="status">
        {{ day ? `${dayTitle(day)} ·` : '' }} {{ countOf(preview.meters.length, 'meter') }} · {{ review.periods }} of
        {{ countOf(review.plannedPeriods, 'period') }} · {{ formatMwh(review.demand.deliveredMwh, 1) }} delivered
      </h3>
      <ReviewChart :review :height="150" />
      <slot />
      <p v-if="renamed.length > 0" class="muted small">
        {{ renamed.map(({ name, heading }) => `${name} is “${heading}”`).join(' · ') }}
      </p>
      <p class="muted small">{{ review.assumptions.join(' ') }}</p>
    </template>
  </ImportDialog>
</template>
