import { computed, ref } from 'vue';
import { onSought } from './editor-context';

/** The entry of a list whose details are shown: that of a sheet's current row, or the one that a link leads into. */
export function useSelectedEntry<Entry>(listKey: string, entries: () => Entry[] | undefined) {
  const row = ref(0);
  onSought(([, key, index]) => {
    if (key === listKey && typeof index === 'number') row.value = index;
  });
  const index = computed(() => Math.min(row.value, (entries()?.length ?? 0) - 1));
  return { row, index, entry: computed((): Entry | undefined => entries()?.[index.value]) };
}
