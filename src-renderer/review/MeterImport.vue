<script setup lang="ts">
import { ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { countOf } from '../../src-main/model/words';
import { call } from '../api';
import { provideTableReading } from '../imports/table-reading';
import { useTableSource } from '../imports/table-source';
import NoticeBar from '../ui/NoticeBar.vue';
import { importDays, solveHindsight } from './meter-days';
import MeterDialog from './MeterDialog.vue';
import { reviewPath, reviewsPath } from './review-paths';

/** Without a day, it imports the approved days that the file has. */
const props = defineProps<{ plantId: number; day?: string }>();
const router = useRouter();

const source = useTableSource();
defineExpose({ choose: () => source.choose().then(() => (source.open.value = source.file.value !== undefined)) });
const { preview, choices } = provideTableReading(source.file, (file, choices) =>
  call('reviews.preview', { ...file, plantId: props.plantId, day: props.day, choices }),
);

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
  <MeterDialog :source :preview :day="preview?.day" @accept="accept">
    <NoticeBar v-if="preview?.replaces" tone="warning"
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
  </MeterDialog>
</template>
