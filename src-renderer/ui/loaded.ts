import { onScopeDispose, shallowRef, watch } from 'vue';
import { onEvent, type EventName, type Events } from '../api';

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
