<script setup lang="ts">
import { computed } from 'vue';
import { countOf, formatMwh } from '../../src-main/model/words';
import { call } from '../api';
import { asOptions } from '../imports/choice-fields';
import ChoiceField from '../imports/ChoiceField.vue';
import ImportDialog from '../imports/ImportDialog.vue';
import { provideTableReading } from '../imports/table-reading';
import { useTableSource } from '../imports/table-source';
import NoticeBar from '../ui/NoticeBar.vue';
import ReviewChart from './ReviewChart.vue';

const props = defineProps<{ plantId: number; day: string; replaces?: string }>();
const emit = defineEmits<{ imported: [] }>();

const source = useTableSource();
defineExpose({ choose: () => source.choose().then(() => (source.open.value = source.file.value !== undefined)) });
const ofDay = () => ({ plantId: props.plantId, day: props.day });
const { preview, choices } = provideTableReading(source.file, (file, choices) =>
  call('reviews.preview', { ...file, ...ofDay(), choices }),
);
const review = computed(() => preview.value?.review);
const renamed = computed(() => preview.value?.meters.filter(({ name, heading }) => name !== heading) ?? []);
const arises = (name: 'stamps' | 'stepMinutes' | 'dateOrder') =>
  (preview.value?.used[name] ?? choices.value[name]) !== undefined || preview.value?.problem?.choice === name;

async function accept(): Promise<void> {
  if (!source.file.value) return;
  await call('reviews.import', { ...source.file.value, ...ofDay(), choices: choices.value });
  emit('imported');
}
</script>

<template>
  <ImportDialog
    title="Import the meters"
    advice="Metered output from CSV or Excel, with a column for each unit, and a row for each time or period. You will see how the table was read before anything is stored."
    :source
    @accept="accept"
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
        {{ countOf(preview.meters.length, 'meter') }} · {{ review.periods }} of
        {{ countOf(review.plannedPeriods, 'period') }} · {{ formatMwh(review.demand.deliveredMwh, 1) }} delivered
      </h3>
      <ReviewChart :review :height="150" />
      <NoticeBar v-if="replaces" tone="warning">This replaces the meters from “{{ replaces }}”.</NoticeBar>
      <p v-if="renamed.length > 0" class="muted small">
        {{ renamed.map(({ name, heading }) => `${name} is “${heading}”`).join(' · ') }}
      </p>
      <p class="muted small">{{ review.assumptions.join(' ') }}</p>
    </template>
  </ImportDialog>
</template>
