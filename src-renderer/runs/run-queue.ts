import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { Progress } from '../../src-main/model/result';
import { call, type RunSummary } from '../api';
import { useEvent, useLoadedRuns } from './loaded';

export interface QueueEntry {
  run: RunSummary;
  progress: Progress[];
}

export function isPending({ state }: Pick<RunSummary, 'state'>): boolean {
  return state === 'queued' || state === 'running';
}

/** The running run with its progress, then those that wait. */
export const useRunQueue = defineStore('run-queue', () => {
  const { value: loaded } = useLoadedRuns(
    () => null,
    () => call('runs.queue'),
  );
  const entries = computed((): QueueEntry[] => loaded.value ?? []);

  useEvent('runs.progress', ({ id, progress }) => {
    loaded.value = entries.value.map((entry) =>
      entry.run.id === id ? { ...entry, progress: [...entry.progress, progress] } : entry,
    );
  });

  const entryOf = (id: number) => entries.value.find(({ run }) => run.id === id);
  return { entries, entryOf };
});

export function stopRuns(runs: Pick<RunSummary, 'id'>[]): Promise<void> {
  return call('runs.stop', { ids: runs.map(({ id }) => id) });
}
