<script setup lang="ts">
import { useRoute } from 'vue-router';
import { useRun } from '../runs/loaded';
import LoadFailure from '../runs/result/LoadFailure.vue';
import { runPath } from '../runs/run-words';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import ReplanForm from './ReplanForm.vue';

const props = defineProps<{ runId: number }>();
const { run, error } = useRun(() => props.runId);
const route = useRoute();
const { run: like } = useRun(() => Number(route.query.like));
</script>

<template>
  <ReplanForm
    v-if="run?.approved && run.id === runId && like !== undefined"
    :key="`run-${runId}`"
    :run
    :like="like?.revision?.ofRunId === runId && !like.variation ? like : undefined"
  />
  <PageFrame v-else-if="run && !run.approved" title="Replan">
    <NoticeBar tone="warning">
      Only the approved plan of a day can be replanned, and
      <RouterLink :to="runPath(run.id)">{{ run.name }}</RouterLink>
      is not.
    </NoticeBar>
  </PageFrame>
  <PageFrame v-else-if="error || run === null" title="Replan"><LoadFailure :error /></PageFrame>
</template>
