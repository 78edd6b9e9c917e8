import type { RunSummary } from '../api';

export const replanPath = (runId: number) => `/runs/${runId}/replan`;

/** An approved plan is replanned. A revision that is not approved is tried again, from what was entered for it. */
export function replanPathOf({ id, approved, revision, parentId }: RunSummary): string {
  return approved || !revision ? replanPath(id) : `${replanPath(revision.ofRunId)}?like=${parentId ?? id}`;
}
