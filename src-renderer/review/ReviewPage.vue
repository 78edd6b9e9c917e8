<script setup lang="ts">
import { ChevronLeft, ChevronRight, Gauge, Sigma, Trash2 } from '@lucide/vue';
import { computed, ref, shallowReactive, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { addDays } from '../../src-main/model/desk/days';
import { call } from '../api';
import { dayTitle } from '../calendar/day-words';
import MissingPage from '../editing/MissingPage.vue';
import { useLoadedRuns } from '../runs/loaded';
import { runPath } from '../runs/run-words';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import DayReviewView from './DayReviewView.vue';
import MeterImport from './MeterImport.vue';
import { reviewPath, reviewsPath } from './review-paths';

const props = defineProps<{ plantId: number; day: string }>();
const router = useRouter();
const meters = useTemplateRef('meters');
const isRemoving = ref(false);

const ofDay = () => ({ plantId: props.plantId, day: props.day });
const {
  value: loaded,
  error,
  reload,
} = useLoadedRuns(
  () => `${props.plantId} ${props.day}`,
  async () => ({ ...ofDay(), ...(await call('reviews.get', ofDay())) }),
);
const record = computed(() => loaded.value?.record);

const solving = shallowReactive(new Set<number>());
async function solve(): Promise<void> {
  if (!record.value || solving.has(record.value.id)) return;
  const { id, plantId, day } = record.value;
  solving.add(id);
  await call('reviews.solve', { plantId, day })
    .then(reload)
    .finally(() => solving.delete(id));
}
watch(
  () => record.value?.id,
  () => record.value?.hindsight === null && solve(),
);

const change = (name: 'reviews.renew' | 'reviews.remove') => {
  isRemoving.value = false;
  return call(name, ofDay()).then(reload);
};
const turn = (days: number) => router.replace(reviewPath(props.plantId, addDays(props.day, days)));
</script>

<template>
  <MissingPage v-if="error" noun="plant" :error />
  <PageFrame v-else-if="loaded" :title="`Review of ${dayTitle(loaded.day)}`">
    <template v-if="loaded.approvedRunId" #subtitle>
      <RouterLink :to="runPath(loaded.approvedRunId)">Approved plan</RouterLink>
      {{ record ? `· meters from ${record.fileName}` : '' }}
    </template>
    <template #actions>
      <AppButton :icon="ChevronLeft" label="Day before" @click="turn(-1)" />
      <AppButton :icon="ChevronRight" label="Day after" @click="turn(1)" />
      <AppButton :icon="Sigma" @click="router.push(reviewsPath(plantId))">Totals by month</AppButton>
      <MeterImport
        v-if="loaded.approvedRunId"
        ref="meters"
        :plant-id
        :day="loaded.day"
        :replaces="record?.fileName"
        @imported="reload"
      />
      <AppButton v-if="record" :icon="Trash2" label="Remove the meters" @click="isRemoving = true" />
    </template>

    <template v-if="record">
      <NoticeBar v-if="record.runId !== loaded.approvedRunId" tone="warning">
        This review is of a plan that is no longer the approved one.
        <template v-if="loaded.approvedRunId" #actions>
          <AppButton @click="change('reviews.renew')">Review the approved plan</AppButton>
        </template>
      </NoticeBar>
      <NoticeBar v-if="record.review.periods < record.review.plannedPeriods" tone="warning">
        {{ record.review.assumptions[0] }}
      </NoticeBar>
      <NoticeBar
        v-if="!solving.has(record.id) && (record.hindsight?.status ?? 'no-solution') === 'no-solution'"
        tone="warning"
      >
        No plan in hindsight has been found yet.
        <template #actions><AppButton @click="solve">Solve again</AppButton></template>
      </NoticeBar>
      <DayReviewView
        :key="record.id"
        :review="record.review"
        :hindsight="record.hindsight"
        :is-solving="solving.has(record.id)"
      />
    </template>
    <EmptyState v-else-if="loaded.approvedRunId" title="Drop this day's meter file here" :icon="Gauge">
      CSV or Excel, with a column for each unit. You will see the plan against the actual, the rules that were broken,
      and the best plan in hindsight.
      <template #actions><AppButton variant="primary" @click="meters?.choose()">Choose a file…</AppButton></template>
    </EmptyState>
    <EmptyState v-else title="This day has no approved plan" :icon="Gauge">
      A review sets the meters against the plan that was approved.
    </EmptyState>

    <AppDialog v-model:open="isRemoving" title="Remove this day's meters?" @submit="change('reviews.remove')">
      <p>The day then leaves the totals by month, until its meters are imported again.</p>
      <template #actions>
        <AppButton @click="isRemoving = false">Cancel</AppButton>
        <AppButton variant="primary" submit>Remove</AppButton>
      </template>
    </AppDialog>
  </PageFrame>
</template>
