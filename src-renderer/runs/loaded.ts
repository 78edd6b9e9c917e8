import { onScopeDispose, shallowRef, watch } from 'vue';
import { ApiError, call, onEvent, type EventName, type Events, type RunRecord } from '../api';

/** Listens to an event of the main process for as long as the calling component lives. */
export function useEvent<Name extends EventName>(name: Name, listener: (payload: Events[Name]) => void): void {
  onScopeDispose(onEvent(name, listener));
}

/**
 * Loads a value for a key, and again when the key changes or `reload` is called. The old value stays until the new one
 * has come, one load runs at a time, and the last to be asked for is always made.
 */
export function useLoaded<Key, Value>(key: () => Key, load: (key: Key) => Promise<Value>) {
  const value = shallowRef<Value>();
  const error = shallowRef<unknown>();
  let isLoading = false;
  let isStale = false;

  async function reload(): Promise<void> {
    isStale = true;
    if (isLoading) return;
    isLoading = true;
    while (isStale) {
      isStale = false;
      try {
        value.value = await load(key());
        error.value = undefined;
      } catch (failure) {
        error.value = failure;
      }
    }
    isLoading = false;
  }

  watch(key, reload, { immediate: true });
  useEvent('data.replaced', reload);
  return { value, error, reload };
}

/** The same for something that depends on the list of runs. */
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
