<script setup lang="ts">
import { countOf } from '../../src-main/model/words';
import { call } from '../api';
import { runPath } from '../runs/run-words';
import NoticeBar from '../ui/NoticeBar.vue';
import { useLoadedStanding } from './loaded-standing';

/** Only an approved plan is spoken of: that an edit outdates the last draft is no news. */
const props = defineProps<{ scenarioId: number }>();
const { value: outdated } = useLoadedStanding(
  () => props.scenarioId,
  async (scenarioId) => {
    const run = (await call('runs.list', { filter: { scenarioId, approved: true }, limit: 1 })).runs.at(0);
    const standing = run && (await call('standing.ofRun', { id: run.id }));
    return run && standing?.changes.length && !standing.isHistory ? { run, count: standing.changes.length } : null;
  },
);
</script>

<template>
  <NoticeBar v-if="outdated" tone="warning">
    <strong>The approved plan is outdated.</strong>{{ ' ' }}
    <RouterLink :to="runPath(outdated.run.id)">See {{ countOf(outdated.count, 'change') }}</RouterLink>
  </NoticeBar>
</template>
