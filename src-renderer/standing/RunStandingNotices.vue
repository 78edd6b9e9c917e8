<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { describeCopied } from '../../src-main/model/desk/copied-series';
import { describeKind } from '../../src-main/model/desk/outages';
import { listOf } from '../../src-main/model/words';
import { call, type RunRecord } from '../api';
import { replanPathOf } from '../replan/replan-path';
import { startAndFollow } from '../runs/controls/follow-run';
import { unlessDeleted } from '../runs/loaded';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { flushEdits } from '../ui/pending-edits';
import DayBeforeNotices from './DayBeforeNotices.vue';
import DifferenceList from './DifferenceList.vue';
import { useLoadedStanding } from './loaded-standing';

const { run } = defineProps<{ run: RunRecord }>();
const router = useRouter();

// A run outlives its plant, and then has nothing to be held to.
const { value: standing } = useLoadedStanding(
  () => run.id,
  (id) => unlessDeleted(call('standing.ofRun', { id })),
);
const leftOut = computed(() => {
  const { outages = [], setAsideOutageIds = [] } = standing.value ?? {};
  const aside = outages.filter(({ id }) => setAsideOutageIds.includes(id));
  return listOf(aside.map((outage) => `the ${describeKind(outage)} of ${outage.unit}`));
});

async function solveAgain(): Promise<void> {
  await flushEdits();
  await startAndFollow(router, () => call('runs.start', { scenarioId: run.scenarioId }));
}

const confirm = () =>
  call('standing.confirmCopied', { scenarioId: run.scenarioId, paths: standing.value?.copied.map(({ path }) => path) });
</script>

<template>
  <template v-if="standing">
    <NoticeBar v-if="standing.changes.length > 0" :tone="standing.isHistory ? 'info' : 'warning'">
      <strong v-if="standing.isHistory">The plant has changed since this day was planned.</strong>
      <strong v-else>Outdated: the inputs have changed since this run.</strong>
      <DifferenceList :differences="standing.changes" before="was" after="now" />
      <template v-if="!standing.isHistory" #actions>
        <AppButton v-if="run.revision" @click="router.push(replanPathOf(run))">Replan again</AppButton>
        <AppButton :variant="run.revision ? 'quiet' : 'plain'" @click="solveAgain">{{
          run.revision ? 'Solve the whole day' : 'Solve again'
        }}</AppButton>
      </template>
    </NoticeBar>
    <DayBeforeNotices :standing :scenario-id="run.scenarioId" :plant-id="run.plantId" />
    <NoticeBar v-if="standing.copied.length > 0" tone="warning">
      <strong>Solved with values copied from an earlier day:</strong> {{ describeCopied(standing.copied) }}.
      <template v-if="standing.changes.length === 0" #actions>
        <AppButton @click="confirm">Confirm for this day</AppButton>
      </template>
    </NoticeBar>
    <NoticeBar v-if="leftOut"><strong>A what-if.</strong> Its scenario sets aside {{ leftOut }}.</NoticeBar>
  </template>
</template>
