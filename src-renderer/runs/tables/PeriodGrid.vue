<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue';
import { useVisibleRows } from '../../ui/visible-rows';
import { type Cell, clampCell, movedCursor } from './cell-cursor';
import { DAY_WIDTH } from './figures';
import { NAME_WIDTH, ROW_HEIGHT, useGridViewport } from './grid-viewport';
import type { TimeAxis } from './time-axis';
import UnitName from './UnitName.vue';

const LABEL_WIDTH = 46;
/** A list that is only a little too long is shown whole, which spares a scroll bar within the page's own. */
const MOST_ROWS_WHOLE = 26;
const ROWS_WHEN_SCROLLING = 15.5;

/**
 * Units by periods, drawing only what is in sight. The slot draws a row. The cell under the pointer or the keyboard's
 * cursor is told of in the lines that `describe` gives.
 */
const props = defineProps<{
  label: string;
  /** Over the names of the rows, where they are not units. */
  corner?: string;
  rows: readonly { name: string; color: string }[];
  axis: TimeAxis;
  leastCellWidth: number;
  describe: (cell: Cell) => string[];
  /** Sets a period's time and day over its cell, in place of a scale of times. */
  labelsOverCells?: boolean;
}>();
/** `press` follows a click, Space or Enter. `sweep` follows a drag, or Shift with an arrow, along a row. */
const emit = defineEmits<{ press: [cell: Cell]; sweep: [from: Cell, to: Cell] }>();

const box = useTemplateRef('box');
const size = computed(() => ({
  periods: props.axis.times.length,
  leastCellWidth: props.leastCellWidth,
  headerHeight: props.axis.spansDays ? 36 : 22,
}));
const { view, cellWidth, periods, measure, cornerOf, cellAt, reveal } = useGridViewport(box, size);
// A revision opens just before its moment, where the news begins.
onMounted(
  () => props.axis.periodsPast && box.value?.scrollTo({ left: (props.axis.periodsPast - 2) * cellWidth.value }),
);
const { rows: rowIndexes } = useVisibleRows(box, () => props.rows.length, ROW_HEIGHT);
const labelStep = computed(() => (props.labelsOverCells ? 1 : props.axis.labelStep(LABEL_WIDTH / cellWidth.value)));
const labelled = computed(() => periods.value.filter((period) => period % labelStep.value === 0));
const firstAhead = computed(() => props.axis.times.findIndex(({ isLookAhead }) => isLookAhead));
const last = computed(() => ({ row: props.rows.length - 1, period: size.value.periods - 1 }));

let cursor: Cell = { row: 0, period: 0 };
let draggedFrom: Cell | undefined;
const pointed = shallowRef<Cell>();
const note = computed(() => {
  if (!pointed.value || pointed.value.row > last.value.row) return undefined;
  const { x, y } = cornerOf(pointed.value);
  const left = x - view.left;
  const side =
    left < view.width / 2 ? { left: `${left}px` } : { left: `${left + cellWidth.value}px`, translate: '-100%' };
  return {
    lines: [
      ...props.describe(pointed.value),
      ...(pointed.value.period < (props.axis.periodsPast ?? 0) ? ['Past, as it was planned.'] : []),
      ...(props.axis.times[pointed.value.period]?.isLookAhead ? ['Look-ahead: planned, but not ordered.'] : []),
    ],
    frame: { left: `${x}px`, top: `${y}px` },
    place: { ...side, top: `${y - view.top + ROW_HEIGHT + 4}px` },
  };
});

function point(event: PointerEvent): void {
  const cell = cellAt(event);
  const now = cell && clampCell({ ...cell, row: draggedFrom?.row ?? cell.row }, last.value);
  if (now?.row === pointed.value?.row && now?.period === pointed.value?.period) return;
  pointed.value = now;
  if (draggedFrom && now) emit('sweep', draggedFrom, now);
}

function press(event: PointerEvent): void {
  point(event);
  if (event.button !== 0 || !pointed.value) return;
  cursor = draggedFrom = pointed.value;
  emit('press', cursor);
}

function leave(): void {
  pointed.value = draggedFrom = undefined;
}

function moveTo(cell: Cell): void {
  pointed.value = cursor = clampCell(cell, last.value);
  reveal(cursor);
}

function onKey(event: KeyboardEvent): void {
  if (event.altKey || event.metaKey || props.rows.length === 0) return;
  const from = clampCell(cursor, last.value);
  const to = movedCursor(from, last.value, event);
  if (to) {
    moveTo(to);
    if (event.shiftKey && to.row === from.row) emit('sweep', from, to);
  } else if (!event.ctrlKey && (event.key === ' ' || event.key === 'Enter')) {
    moveTo(from);
    emit('press', from);
  } else if (event.key === 'Escape') leave();
  else return;
  event.preventDefault();
}

function onScroll(): void {
  // The keyboard's own scrolling has been measured already, and keeps its note.
  if (box.value?.scrollTop !== view.top || box.value.scrollLeft !== view.left) leave();
  measure();
}
</script>

<template>
  <div
    class="period-grid"
    :style="{
      '--row': `${ROW_HEIGHT}px`,
      '--names': `${NAME_WIDTH}px`,
      '--cell': `${cellWidth}px`,
    }"
  >
    <div
      ref="box"
      class="box"
      role="grid"
      tabindex="0"
      :aria-label="label"
      :aria-rowcount="rows.length + 1"
      :style="{
        maxHeight:
          rows.length > MOST_ROWS_WHOLE ? `${size.headerHeight + ROWS_WHEN_SCROLLING * ROW_HEIGHT}px` : undefined,
      }"
      @scroll.passive="onScroll"
      @pointermove="point"
      @pointerdown="press"
      @pointerup="draggedFrom = undefined"
      @pointerleave="leave"
      @keydown="onKey"
      @focus="box?.matches(':focus-visible') && moveTo(cursor)"
      @blur="leave"
    >
      <div
        class="sheet"
        :style="{
          width: `${NAME_WIDTH + size.periods * cellWidth}px`,
          height: `${size.headerHeight + rows.length * ROW_HEIGHT}px`,
        }"
      >
        <div class="header small muted" role="row" aria-rowindex="1" :style="{ height: `${size.headerHeight}px` }">
          <div class="corner truncate" role="columnheader">{{ corner ?? 'Unit' }}</div>
          <div
            v-for="period in labelled"
            :key="period"
            class="time"
            :class="{ over: labelsOverCells }"
            role="columnheader"
            :style="{ left: `${NAME_WIDTH + period * cellWidth}px` }"
          >
            <div
              v-for="text in axis.labelLines(period, labelsOverCells && cellWidth >= DAY_WIDTH ? Infinity : labelStep)"
              :key="text"
            >
              {{ text }}
            </div>
          </div>
        </div>
        <div
          v-for="period in labelsOverCells ? [] : labelled"
          :key="period"
          class="rule"
          :style="{ left: `${NAME_WIDTH + period * cellWidth}px` }"
        />
        <div
          v-for="row in rowIndexes"
          :key="row"
          class="line"
          role="row"
          :aria-rowindex="row + 2"
          :style="{ top: `${size.headerHeight + row * ROW_HEIGHT}px` }"
        >
          <div class="beneath-name" role="rowheader">{{ rows[row].name }}</div>
          <slot :row :periods />
        </div>
        <div
          v-if="axis.periodsPast"
          class="past"
          :style="{ left: `${NAME_WIDTH}px`, width: `${axis.periodsPast * cellWidth}px` }"
        />
        <div v-if="firstAhead >= 0" class="look-ahead" :style="{ left: `${NAME_WIDTH + firstAhead * cellWidth}px` }" />
        <!-- One sticky column is far cheaper to scroll than a sticky cell in each row. -->
        <div class="names" :style="{ paddingTop: `${(rowIndexes[0] ?? 0) * ROW_HEIGHT}px` }" aria-hidden="true">
          <UnitName v-for="row in rowIndexes" :key="row" :name="rows[row].name" :color="rows[row].color" />
        </div>
        <div v-if="note" class="frame" :style="note.frame" />
      </div>
    </div>
    <p v-if="rows.length === 0" class="muted">No unit matches.</p>
    <div :class="{ note }" :style="note?.place" role="status">
      <p v-for="(text, index) in note?.lines" :key="index">{{ text }}</p>
    </div>
  </div>
</template>

<style scoped src="./period-grid.css"></style>
