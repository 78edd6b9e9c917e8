<script setup lang="ts">
import { METHOD_LABELS } from '../../../src-main/model/result/words';
import { call } from '../../api';
import ApprovedMark from '../ApprovedMark.vue';
import { useLoadedRuns } from '../loaded';
import OutcomeBadge from '../OutcomeBadge.vue';
import { isPending } from '../run-queue';
import { momentText, runPath, orderedCostText } from '../run-words';

const MOST_LISTED = 6;

const props = defineProps<{ scenarioId: number }>();
const { value: page } = useLoadedRuns(
  () => props.scenarioId,
  async (scenarioId) => {
    const [latest, approved] = await Promise.all([
      call('runs.list', { filter: { scenarioId, derived: false }, limit: MOST_LISTED }),
      call('runs.list', { filter: { scenarioId, approved: true }, limit: 1 }),
    ]);
    // The approved plan stays in sight, however old, and if it came of a what-if too.
    const older = approved.runs.filter(({ id }) => !latest.runs.some((run) => run.id === id));
    return [...latest.runs.filter((run) => !isPending(run)), ...older];
  },
);
</script>

<template>
  <section v-if="page" class="runs" aria-label="Runs of this scenario">
    <div class="spread">
      <h3>Runs</h3>
      <RouterLink v-if="page.length > 0" class="small" :to="`/history?scenario=${scenarioId}`">Show all</RouterLink>
    </div>
    <p v-if="page.length === 0" class="muted small">Each run is kept here when it ends, with its inputs.</p>
    <RouterLink v-for="run in page" :key="run.id" class="run" :to="runPath(run.id)" :title="run.name">
      <span class="spread">
        <strong class="truncate">{{ run.cost === null ? 'No plan' : orderedCostText(run) }}</strong>
        <ApprovedMark v-if="run.approved" />
        <OutcomeBadge :run />
      </span>
      <span class="muted small truncate">
        {{ momentText(run.createdAt) }} · {{ run.name === run.scenarioName ? METHOD_LABELS[run.method] : run.name }}
      </span>
    </RouterLink>
  </section>
</template>

<style scoped>
.runs,
.run {
  display: flex;
  flex-direction: column;
}
.runs {
  gap: var(--space-1);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
.spread {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
.spread > :first-child {
  flex: 1;
}
.run {
  margin: 0 calc(-1 * var(--space-1));
  padding: var(--space-1);
  border-radius: var(--radius);
  color: inherit;
  text-decoration: none;
}
.run:hover {
  background: var(--surface-hover);
}
</style>
