<script setup lang="ts">
import {
  ArchiveRestore,
  BadgeCheck,
  CalendarPlus,
  Gauge,
  GitCompare,
  NotebookPen,
  Pencil,
  TimerReset,
  Trash2,
} from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { call, type RunRecord } from '../../api';
import RunExportMenu from '../../exports/RunExportMenu.vue';
import { reviewPath } from '../../review/review-paths';
import { replanPathOf } from '../../replan/replan-path';
import ActionMenu from '../../ui/ActionMenu.vue';
import AppButton from '../../ui/AppButton.vue';
import { useCommand } from '../../ui/commands';
import type { MenuItem } from '../../ui/menu-item';
import { showToast } from '../../ui/toasts';
import { useLoadedRuns } from '../loaded';
import NoteDialog from '../NoteDialog.vue';
import { deleteRuns, hasPlan, planNextDay, restoreInputs, setApproved } from '../run-actions';
import { isPending } from '../run-queue';
import { comparePath } from '../run-words';
import { openField } from './open-field';

const { run } = defineProps<{ run: RunRecord }>();
const router = useRouter();
const isNaming = ref(false);

const withPlan = (action: () => unknown) => () => (hasPlan(run) ? action() : showToast('This run has no plan.'));
useCommand(
  'approve',
  withPlan(() => setApproved(run, true)),
);
useCommand(
  'plan-next-day',
  withPlan(() => planNextDay(router, run)),
);

/** The approved plan of this run's day, or of its scenario where that has no date. */
const { value: approvedRuns } = useLoadedRuns(
  () => run.id,
  () => {
    const { plantId, scenarioId, day } = run;
    const sameDay = day ? { plantId, fromDay: day, toDay: day } : { scenarioId };
    return call('runs.list', { filter: { ...sameDay, approved: true } });
  },
);
const approved = computed(() => approvedRuns.value?.runs.find(({ id, day }) => id !== run.id && day === run.day));

async function remove(): Promise<void> {
  await deleteRuns([run]);
  await router.replace('/history');
}

const items = computed((): MenuItem[] => [
  { label: 'Name and note…', icon: NotebookPen, run: () => (isNaming.value = true) },
  { label: 'Compare with another run…', icon: GitCompare, run: () => router.push(`/history?select=${run.id}`) },
  {
    label: 'Review against the meters',
    icon: Gauge,
    disabled: !run.approved || !run.day,
    run: () => router.push(reviewPath(run.plantId, run.day ?? '')),
  },
  { label: 'Restore inputs as a new scenario', icon: ArchiveRestore, run: () => restoreInputs(router, run) },
  { label: 'Delete', icon: Trash2, danger: true, startsGroup: true, disabled: isPending(run), run: remove },
]);
</script>

<template>
  <AppButton v-if="run.approved" :icon="TimerReset" @click="router.push(replanPathOf(run))">Replan from now</AppButton>
  <AppButton v-else-if="run.revision" :icon="Pencil" @click="router.push(replanPathOf(run))">Edit replan</AppButton>
  <AppButton v-if="!run.revision" :icon="Pencil" @click="openField(router, run, [])">Edit scenario</AppButton>
  <AppButton
    v-if="approved && !isPending(run)"
    :icon="GitCompare"
    :title="`Compare with “${approved.name}”`"
    @click="router.push(comparePath(approved.id, run.id))"
    >Compare with approved</AppButton
  >
  <RunExportMenu :run />
  <template v-if="hasPlan(run)">
    <AppButton :icon="CalendarPlus" @click="planNextDay(router, run)">Plan the next day</AppButton>
    <AppButton
      :class="{ approved: run.approved }"
      :variant="run.approved ? 'plain' : 'primary'"
      :icon="BadgeCheck"
      :title="run.approved ? 'Withdraw the approval' : 'Mark this as the plan of its day'"
      @click="setApproved(run, !run.approved)"
    >
      {{ run.approved ? 'Approved' : 'Approve' }}
    </AppButton>
  </template>
  <ActionMenu label="More actions for this run" :items />
  <NoteDialog v-model:open="isNaming" :run />
</template>

<style scoped>
button.approved {
  border-color: var(--success);
  background: var(--success-soft);
  color: var(--success);
}
</style>
