import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { Progress } from '../../src-main/model/result';
import { call, type Events, type RunSummary } from '../api';
import { useEvent } from '../ui/loaded';
import { useLoadedRuns } from './loaded';

const BATCH_MS = 300;

export interface QueueEntry {
  run: RunSummary;
  progress: Progress[];
}

export function isPending({ state }: Pick<RunSummary, 'state'>): boolean {
  return state === 'queued' || state === 'running';
}

/** The points at which the cost or the bound moved, and the last, which tells the time. */
function movesIn(points: Progress[]): Progress[] {
  return points.filter(({ cost, lowerBound }, index) => {
    const before = points[index - 1];
    return index === points.length - 1 || cost !== before?.cost || lowerBound !== before?.lowerBound;
  });
}

/** The running run with its progress, then those that wait. */
export const useRunQueue = defineStore('run-queue', () => {
  const { value: loaded } = useLoadedRuns(
    () => null,
    () => call('runs.queue'),
  );
  const entries = computed((): QueueEntry[] => loaded.value ?? []);

  // Reports are shown in batches. Drawing each one would let a slow PC fall ever further behind, and deaf to Stop.
  let reports: Events['runs.progress'][] = [];
  useEvent('runs.progress', (report) => {
    if (reports.push(report) === 1) setTimeout(showReports, BATCH_MS);
  });

  function showReports(): void {
    loaded.value = entries.value.map(({ run, progress }) => {
      const seen = progress.at(-1)?.seconds ?? -1;
      const news = reports.filter((report) => report.id === run.id && report.progress.seconds > seen);
      return { run, progress: movesIn([...progress, ...news.map((report) => report.progress)]) };
    });
    reports = [];
  }

  const entryOf = (id: number) => entries.value.find(({ run }) => run.id === id);
  return { entries, entryOf };
});

export function stopRuns(runs: Pick<RunSummary, 'id'>[]): Promise<void> {
  return call('runs.stop', { ids: runs.map(({ id }) => id) });
}
