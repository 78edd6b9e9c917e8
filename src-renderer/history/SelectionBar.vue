<script setup lang="ts">
import { ArchiveRestore, BadgeCheck, CalendarPlus, GitCompare, NotebookPen, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { formatNumber } from '../../src-main/model/words';
import type { RunSummary } from '../api';
import NoteDialog from '../runs/NoteDialog.vue';
import { deleteRuns, hasPlan, planNextDay, restoreInputs, setApproved } from '../runs/run-actions';
import { comparePath } from '../runs/run-words';
import AppButton from '../ui/AppButton.vue';

const { selected } = defineProps<{ selected: RunSummary[] }>();
const router = useRouter();
const isNaming = ref(false);

const one = computed(() => (selected.length === 1 ? selected[0] : undefined));
const isPlan = computed(() => one.value !== undefined && hasPlan(one.value));
const words = computed(() => {
  if (selected.length === 0) return 'Tick a run to act on it, or two to compare them.';
  return `${formatNumber(selected.length)} selected${one.value ? '. Tick another to compare.' : ''}`;
});

function compare(): unknown {
  const [earlier, later] = selected.map(({ id }) => id).sort((a, b) => a - b);
  return router.push(comparePath(earlier, later));
}
</script>

<template>
  <div class="row" role="group" aria-label="Selected runs">
    <p class="words muted small truncate" role="status">{{ words }}</p>
    <AppButton :icon="GitCompare" :disabled="selected.length !== 2" @click="compare">Compare</AppButton>
    <AppButton :icon="NotebookPen" :disabled="!one" @click="isNaming = true">Name and note</AppButton>
    <AppButton :icon="BadgeCheck" :disabled="!isPlan" @click="setApproved(selected[0], !one?.approved)">
      {{ one?.approved ? 'Withdraw approval' : 'Approve' }}
    </AppButton>
    <AppButton :icon="CalendarPlus" :disabled="!isPlan" @click="planNextDay(router, selected[0])"
      >Plan the next day</AppButton
    >
    <AppButton :icon="ArchiveRestore" :disabled="!one" @click="restoreInputs(router, selected[0])"
      >Restore inputs</AppButton
    >
    <AppButton variant="danger" :icon="Trash2" :disabled="selected.length === 0" @click="deleteRuns(selected)"
      >Delete</AppButton
    >
    <NoteDialog v-if="one" v-model:open="isNaming" :run="one" />
  </div>
</template>

<style scoped>
.words {
  flex: 1;
}
</style>
