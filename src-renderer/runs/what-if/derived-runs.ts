import { computed } from 'vue';
import { call, type RunRecord, type RunSummary, type Variation } from '../../api';
import { useLoadedRuns } from '../loaded';

const MOST_LISTED = 1_000;

/** The what-if runs of one kind that came of a run, the newest first, and of those the group that was asked last. */
export function useDerivedRuns(parentId: () => number, kind: Variation['kind']) {
  const { value: page } = useLoadedRuns(parentId, (id) =>
    call('runs.list', { filter: { parentId: id }, limit: MOST_LISTED }),
  );
  const all = computed(() => page.value?.runs.filter((run) => run.variation?.kind === kind) ?? []);
  const latestGroup = computed((): RunSummary[] =>
    all.value.filter((run) => run.groupId === all.value[0].groupId).sort((a, b) => a.id - b.id),
  );
  return { all, latestGroup };
}

/** The name of a what-if run, short enough to be stored. */
export function derivedName(parent: RunRecord, difference: string): string {
  return `${difference.slice(0, 500)} · ${parent.scenarioName.slice(0, 400)}`;
}
