import { ref } from 'vue';
import { messageOf } from '../ui/toasts';

/** Runs one slow action at a time, and keeps the reason if it fails. */
export function useBusy() {
  const busy = ref(false);
  const failure = ref('');
  async function whileBusy(action: () => Promise<unknown>): Promise<void> {
    busy.value = true;
    failure.value = '';
    try {
      await action();
    } catch (error) {
      failure.value = messageOf(error);
    } finally {
      busy.value = false;
    }
  }
  return { busy, failure, whileBusy };
}
