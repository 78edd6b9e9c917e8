import { computed, onBeforeUnmount, onMounted, ref, type Ref } from 'vue';

const SPARE_ROWS = 4;

/** The rows of a long list that its scrolling box shows now, so that only those need be drawn. */
export function useVisibleRows(box: Readonly<Ref<HTMLElement | null>>, rowCount: () => number, rowHeight: number) {
  const topRow = ref(0);
  const pageRows = ref(20);

  function measure(): void {
    if (!box.value) return;
    topRow.value = Math.floor(box.value.scrollTop / rowHeight);
    pageRows.value = Math.ceil(box.value.clientHeight / rowHeight);
  }

  const observer = new ResizeObserver(measure);
  onMounted(() => {
    if (!box.value) return;
    observer.observe(box.value);
    box.value.addEventListener('scroll', measure, { passive: true });
  });
  onBeforeUnmount(() => observer.disconnect());

  const rows = computed(() => {
    const first = Math.max(0, topRow.value - SPARE_ROWS);
    const end = Math.min(rowCount(), topRow.value + pageRows.value + SPARE_ROWS);
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
  });
  return { rows, pageRows };
}
