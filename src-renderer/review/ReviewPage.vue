<script setup lang="ts">
import { ChevronLeft, ChevronRight, Gauge, Sigma, Square, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { addDays } from '../../src-main/model/desk/days';
import { call } from '../api';
import { dayTitle } from '../calendar/day-words';
import MissingPage from '../editing/MissingPage.vue';
import { runPath } from '../runs/run-words';
import { useLoadedStanding } from '../standing/loaded-standing';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import DayReviewView from './DayReviewView.vue';
import { solveHindsight, stopReviews } from './meter-days';
import MeterImport from './MeterImport.vue';
import { reviewPath, reviewsPath } from './review-paths';

const props = defineProps<{ plantId: number; day: string }>();
const router = useRouter();
const meters = useTemplateRef('meters');
const isRemoving = ref(false);

const ofDay = () => ({ plantId: props.plantId, day: props.day });
const { value: loaded, error } = useLoadedStanding(
  () => `${props.plantId} ${props.day}`,
  async () => ({ ...ofDay(), ...(await call('reviews.get', ofDay())) }),
);
const record = computed(() => loaded.value?.record);

const isUnsolved = computed(() => {
  const hindsight = record.value?.hindsight;
  return !hindsight || hindsight.isStopped || hindsight.status === 'no-solution';
});

async function renew(): Promise<void> {
  const { plantId, day } = props;
  await call('reviews.renew', { plantId, day });
  await solveHindsight(plantId, day);
}

async function remove(): Promise<void> {
  isRemoving.value = false;
  await call('reviews.remove', ofDay());
}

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
      <MeterImport v-if="loaded.approvedRunId" ref="meters" :plant-id :day="loaded.day" />
      <AppButton v-if="record" :icon="Trash2" label="Remove the meters" @click="isRemoving = true" />
    </template>

    <template v-if="record">
      <NoticeBar v-if="record.runId !== loaded.approvedRunId" tone="warning">
        This review is of a plan that is no longer the approved one.
        <template v-if="loaded.approvedRunId" #actions>
          <AppButton @click="renew">Review the approved plan</AppButton>
        </template>
      </NoticeBar>
      <NoticeBar v-else-if="loaded.hasOtherOutages" tone="warning">
        This day's outages have changed since it was reviewed.
        <template #actions><AppButton @click="renew">Review again</AppButton></template>
      </NoticeBar>
      <NoticeBar v-if="record.review.periods < record.review.plannedPeriods" tone="warning">
        {{ record.review.assumptions[0] }}
      </NoticeBar>
      <NoticeBar v-if="loaded.isSolving">
        Solving the day in hindsight…
        <template #actions><AppButton :icon="Square" @click="stopReviews(plantId)">Stop</AppButton></template>
      </NoticeBar>
      <NoticeBar v-else-if="isUnsolved" tone="warning">
        {{
          record.hindsight?.cost === undefined
            ? 'No plan in hindsight has been found yet.'
            : 'The search in hindsight was stopped, so a better plan may exist.'
        }}
        <template #actions><AppButton @click="solveHindsight(plantId, loaded.day)">Solve</AppButton></template>
      </NoticeBar>
      <DayReviewView
        :key="record.id"
        :review="record.review"
        :hindsight="record.hindsight"
        :is-solving="loaded.isSolving"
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

    <AppDialog v-model:open="isRemoving" title="Remove this day's meters?" @submit="remove">
      <p>The day then leaves the totals by month, until its meters are imported again.</p>
      <template #actions>
        <AppButton @click="isRemoving = false">Cancel</AppButton>
        <AppButton variant="primary" submit>Remove</AppButton>
      </template>
    </AppDialog>
  </PageFrame>
</template>
