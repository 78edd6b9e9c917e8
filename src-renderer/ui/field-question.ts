import { computed, ref, watch } from 'vue';
import { readingsOf } from './number-doubt';
import type { NumberQuestion } from './number-questions';

/** `1.125` is also on the way to `1.1255`, so a field asks only once the typing has paused. */
const PAUSE_MS = 500;

/** The question of a field, while `held` gives a text that can be read in two ways. */
export function useFieldQuestion(label: () => string, held: () => unknown, take: (value: number) => void) {
  const settled = ref(held());
  watch(held, (now, _, onCleanup) => {
    const timer = setTimeout(() => (settled.value = now), PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return computed((): NumberQuestion | undefined => {
    const readings = held() === settled.value ? readingsOf(settled.value) : undefined;
    return readings && { place: label(), texts: [String(settled.value)], answer: (reading) => take(readings[reading]) };
  });
}
