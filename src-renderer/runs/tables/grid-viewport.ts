import { computed, onBeforeUnmount, onMounted, reactive, type Ref } from 'vue';
import type { Cell } from './cell-cursor';

export const ROW_HEIGHT = 24;
export const NAME_WIDTH = 132;
const SPARE_PERIODS = 2;

interface GridSize {
  periods: number;
  leastCellWidth: number;
  headerHeight: number;
}

/** The geometry of a grid of units by periods whose header and first column stay put while it scrolls. */
export function useGridViewport(box: Readonly<Ref<HTMLElement | null>>, size: Readonly<Ref<GridSize>>) {
  const view = reactive({ left: 0, top: 0, width: 0 });

  function measure(): void {
    if (!box.value) return;
    Object.assign(view, { left: box.value.scrollLeft, top: box.value.scrollTop, width: box.value.clientWidth });
  }
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  onMounted(() => {
    measure();
    if (box.value) observer.observe(box.value);
  });
  onBeforeUnmount(() => observer.disconnect());

  // One pixel spare, or rounding would bring a scroll bar.
  const cellWidth = computed(() =>
    Math.max(size.value.leastCellWidth, (view.width - NAME_WIDTH - 1) / size.value.periods),
  );
  const firstPeriod = computed(() => Math.max(0, Math.floor(view.left / cellWidth.value) - SPARE_PERIODS));
  const periods = computed(() => {
    const count = Math.ceil((view.width - NAME_WIDTH) / cellWidth.value) + 2 * SPARE_PERIODS;
    const length = Math.max(1, Math.min(count, size.value.periods - firstPeriod.value));
    return Array.from({ length }, (_, index) => firstPeriod.value + index);
  });

  /** A cell's corner within all that scrolls. */
  const cornerOf = ({ row, period }: Cell) => ({
    x: NAME_WIDTH + period * cellWidth.value,
    y: size.value.headerHeight + row * ROW_HEIGHT,
  });

  /** Undefined over the header, the names and the scroll bars. */
  function cellAt({ clientX, clientY }: MouseEvent): Cell | undefined {
    if (!box.value) return undefined;
    const { left, top } = box.value.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top];
    if (x < NAME_WIDTH || y < size.value.headerHeight || x >= view.width || y >= box.value.clientHeight)
      return undefined;
    return {
      row: Math.floor((y + view.top - size.value.headerHeight) / ROW_HEIGHT),
      period: Math.floor((x + view.left - NAME_WIDTH) / cellWidth.value),
    };
  }

  function reveal(cell: Cell): void {
    if (!box.value) return;
    const { x, y } = cornerOf(cell);
    box.value.scrollTo({
      left: Math.min(Math.max(view.left, x + cellWidth.value - view.width), x - NAME_WIDTH),
      top: Math.min(Math.max(view.top, y + ROW_HEIGHT - box.value.clientHeight), y - size.value.headerHeight),
    });
    measure();
  }

  return { view, cellWidth, periods, measure, cornerOf, cellAt, reveal };
}
