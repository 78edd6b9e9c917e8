<script setup lang="ts">
import { CircleStop, X } from '@lucide/vue';
import AppButton from '../ui/AppButton.vue';
import { useCommand } from '../ui/commands';
import { type QueueEntry, stopRuns, useRunQueue } from './run-queue';
import { gapOf, gapText, runPath } from './run-words';

/** The queue, for a place that every screen shows. It takes no room while nothing runs. */
const queue = useRunQueue();

useCommand('stop', () => stopRuns(queue.entries.slice(0, 1).map(({ run }) => run)));

function standing({ run, progress }: QueueEntry): string {
  if (run.state === 'queued') return 'Waiting';
  const gap = gapOf(progress.at(-1));
  return gap === undefined ? 'Solving' : `Solving, gap ${gapText(gap)}`;
}
</script>

<template>
  <section v-if="queue.entries.length > 0" class="queue" aria-label="Run queue">
    <div class="line">
      <h2 class="words small muted">Queue</h2>
      <AppButton
        v-if="queue.entries.length > 1"
        class="small"
        variant="quiet"
        @click="stopRuns(queue.entries.map(({ run }) => run))"
      >
        Stop all {{ queue.entries.length }}
      </AppButton>
    </div>
    <ul>
      <li v-for="entry in queue.entries" :key="entry.run.id" class="line">
        <div class="words">
          <RouterLink class="truncate" :to="runPath(entry.run.id)" :title="entry.run.name">
            {{ entry.run.name }}
          </RouterLink>
          <p class="small muted truncate">{{ standing(entry) }}</p>
        </div>
        <AppButton
          variant="quiet"
          :icon="entry.run.state === 'queued' ? X : CircleStop"
          :label="`${entry.run.state === 'queued' ? 'Cancel' : 'Stop'} ${entry.run.name}`"
          @click="stopRuns([entry.run])"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
.queue {
  flex: none;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
}
ul {
  max-height: 124px;
  margin: 0;
  padding: 0;
  overflow: auto;
}
.line {
  display: flex;
  align-items: center;
  padding: 2px 0;
}
.words {
  flex: 1;
  min-width: 0;
}
a {
  display: block;
  text-decoration: none;
}
</style>
