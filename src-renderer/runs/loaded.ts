import { ApiError, call, type RunRecord } from '../api';
import { useEvent, useLoaded } from '../ui/loaded';

/** `useLoaded` for something that depends on the list of runs. */
export function useLoadedRuns<Key, Value>(key: () => Key, load: (key: Key) => Promise<Value>) {
  const loaded = useLoaded(key, load);
  useEvent('runs.changed', loaded.reload);
  useEvent('runs.listChanged', loaded.reload);
  return loaded;
}

/** Gives null in place of something that has been deleted. */
export async function unlessDeleted<Value>(asked: Promise<Value>): Promise<Value | null> {
  try {
    return await asked;
  } catch (error) {
    if (error instanceof ApiError && error.code === 'not-found') return null;
    throw error;
  }
}

/** A whole run, kept up to date. It is undefined while it loads, and null where there is no such run. */
export function useRun(id: () => number | null | undefined) {
  const { value, error, reload } = useLoaded(id, async (id): Promise<RunRecord | null> =>
    id && Number.isSafeInteger(id) && id > 0 ? unlessDeleted(call('runs.get', { id })) : null,
  );
  useEvent('runs.changed', (summary) => {
    if (summary.id !== id()) return;
    // A new name or approval leaves the large parts as they are, and so nothing that shows them is drawn again.
    if (value.value?.id === summary.id && value.value.state === summary.state) {
      value.value = { ...value.value, ...summary };
    } else void reload();
  });
  useEvent('runs.listChanged', ({ ids }) => ids.includes(id() ?? 0) && reload());
  return { run: value, error };
}
