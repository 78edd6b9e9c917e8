<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { countOf, formatMwh } from '../../src-main/model/words';
import { call } from '../api';
import { dayTitle } from '../calendar/day-words';
import { asOptions } from '../imports/choice-fields';
import ChoiceField from '../imports/ChoiceField.vue';
import ImportDialog from '../imports/ImportDialog.vue';
import { provideTableReading } from '../imports/table-reading';
import { useTableSource } from '../imports/table-source';
import NoticeBar from '../ui/NoticeBar.vue';
import { importDays, solveHindsight } from './meter-days';
import { reviewPath, reviewsPath } from './review-paths';
import ReviewChart from './ReviewChart.vue';

/** Without a day, it imports the approved days that the file has. */
const props = defineProps<{ plantId: number; day?: string }>();
const router = useRouter();

const source = useTableSource();
defineExpose({ choose: () => source.choose().then(() => (source.open.value = source.file.value !== undefined)) });
const { preview, choices } = provideTableReading(source.file, (file, choices) =>
  call('reviews.preview', { ...file, plantId: props.plantId, day: props.day, choices }),
);
const review = computed(() => preview.value?.review);
const renamed = computed(() => preview.value?.meters.filter(({ name, heading }) => !heading.startsWith(name)) ?? []);
const arises = (name: 'stamps' | 'stepMinutes' | 'dateOrder') =>
  (preview.value?.used[name] ?? choices.value[name]) !== undefined || preview.value?.problem?.choice === name;

const [takesNew, takesReviewed] = [ref(true), ref(false)];
watch(source.file, () => ([takesNew.value, takesReviewed.value] = [true, false]));
const otherDays = (isReviewed: boolean) =>
  (preview.value?.otherDays ?? []).filter((other) => other.isReviewed === isReviewed).map(({ day }) => day);

async function accept(): Promise<void> {
  const [file, day, { plantId }] = [source.file.value, preview.value?.day, props];
  if (!file || !day) return;
  const others = [...(takesNew.value ? otherDays(false) : []), ...(takesReviewed.value ? otherDays(true) : [])];
  if (others.length > 0) {
    void importDays(plantId, [day, ...others].sort(), file, choices.value);
    await router.push(reviewsPath(plantId));
    return;
  }
  await call('reviews.import', { ...file, plantId, day, choices: choices.value });
  void solveHindsight(plantId, day);
  await router.push(reviewPath(plantId, day));
}
</script>

<template>
  <ImportDialog
    title="Import the meters"
    advice="Metered output from CSV or Excel, with a column for each unit, and a row for each time or period. It may hold many days. You will see how the table was read before anything is stored."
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
        {{ dayTitle(preview.day) }} · {{ countOf(preview.meters.length, 'meter') }} · {{ review.periods }} of
        {{ countOf(review.plannedPeriods, 'period') }} · {{ formatMwh(review.demand.deliveredMwh, 1) }} delivered
      </h3>
      <ReviewChart :review :height="150" />
      <NoticeBar v-if="preview.replaces" tone="warning"
        >This replaces the day's meters from “{{ preview.replaces }}”.</NoticeBar
      >
      <label v-if="otherDays(false).length > 0" class="row">
        <input v-model="takesNew" type="checkbox" />
        Also import {{ countOf(otherDays(false).length, 'other approved day') }} of this file
      </label>
      <label v-if="otherDays(true).length > 0" class="row">
        <input v-model="takesReviewed" type="checkbox" />
        Also replace the meters of {{ countOf(otherDays(true).length, 'reviewed day') }}
      </label>
      <p v-if="renamed.length > 0" class="muted small">
        {{ renamed.map(({ name, heading }) => `${name} is “${heading}”`).join(' · ') }}
      </p>
      <p class="muted small">{{ review.assumptions.join(' ') }}</p>
    </template>
  </ImportDialog>
</template>
