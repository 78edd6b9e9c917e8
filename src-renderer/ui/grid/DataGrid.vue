<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, nextTick, useId, useTemplateRef, watch } from 'vue';
import { useVisibleRows } from '../visible-rows';
import './grid.css';
import { type CellBlock, type CellPlace, type GridCell, type GridColumn, HEADER_HEIGHT, ROW_HEIGHT } from './grid';
import { useGridInput } from './grid-input';

const props = defineProps<{
  label: string;
  columns: readonly GridColumn[];
  rowCount: number;
  cellAt: (row: number, column: number) => GridCell;
  isShaded?: (row: number) => boolean;
  /** Ends the grid with a blank row to type in, which says this. */
  prompt?: string;
}>();
const emit = defineEmits<{ write: [block: CellBlock] }>();

const ROW_LABEL_WIDTH = 38;
const USUAL_WIDTH = 76;
/** Characters. A longer text may be cut short, so pointing at it shows it whole. */
const ALWAYS_FITS = 6;
const id = useId();
const box = useTemplateRef('box');
const shownRows = computed(() => Math.max(props.rowCount + (props.prompt ? 1 : 0), 1));
const { rows, pageRows } = useVisibleRows(box, () => shownRows.value, ROW_HEIGHT);
const cellOrBlank = (row: number, column: number): GridCell =>
  row < props.rowCount ? props.cellAt(row, column) : { text: '', placeholder: column === 0 ? props.prompt : undefined };
const focus = () => box.value?.focus({ preventScroll: true });
const { active, farEnd, range, open, select, openCell, commit, onKey } = useGridInput({
  size: () => ({ rows: shownRows.value, columns: props.columns.length, pageRows: Math.max(1, pageRows.value - 3) }),
  columnAt: (column) => props.columns[column],
  filledRows: () => props.rowCount,
  cellAt: cellOrBlank,
  write: (block) => emit('write', block),
  hasFocus: () => box.value?.contains(document.activeElement) ?? false,
  focus,
});

const widths = computed(() => props.columns.map((column) => column.width ?? USUAL_WIDTH));
const layout = computed(() => ({
  '--columns': `${ROW_LABEL_WIDTH}px ${widths.value.map((width) => `minmax(${width}px, ${width}fr)`).join(' ')}`,
  '--width': `${widths.value.reduce((sum, width) => sum + width, ROW_LABEL_WIDTH)}px`,
  '--row-label-width': `${ROW_LABEL_WIDTH}px`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
  '--held-width': `${ROW_LABEL_WIDTH + widths.value[0]}px`,
}));

// The ends of the selection stay drawn wherever the grid is scrolled, so that an open cell keeps its text.
const drawn = computed(() =>
  [...new Set([...rows.value, active.value.row, farEnd.value.row])]
    .sort((one, other) => one - other)
    .map((row) => ({ row, cells: props.columns.map((_, column) => cellOrBlank(row, column)) })),
);

const cellId = ({ row, column }: CellPlace) => `${id}-${row}-${column}`;
const isActive = (row: number, column: number) => row === active.value.row && column === active.value.column;
const isSelected = (row: number, column: number) =>
  row >= range.value.top && row <= range.value.bottom && column >= range.value.left && column <= range.value.right;

function scrollTo(place: CellPlace): void {
  document.getElementById(cellId(place))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function press(event: MouseEvent, row: number, column: number): void {
  if (isActive(row, column) && event.target !== event.currentTarget && !(event.target instanceof HTMLSpanElement))
    return;
  select(event.shiftKey ? active.value : { row, column }, { row, column });
}

function drag(event: MouseEvent, row: number, column: number): void {
  if (event.buttons === 1 && !open.value && document.activeElement === box.value) select(active.value, { row, column });
}

function choose(event: Event): void {
  if (event.target instanceof HTMLSelectElement) emit('write', { ...active.value, texts: [[event.target.value]] });
  focus();
}

function keyDown(event: KeyboardEvent): void {
  if (event.target instanceof HTMLSelectElement) return;
  onKey(event);
  if (event.defaultPrevented && event.key.length > 1) requestAnimationFrame(() => scrollTo(farEnd.value));
}

const input = useTemplateRef<HTMLInputElement[]>('input');
watch(open, () => input.value?.[0]?.focus(), { flush: 'post' });

defineExpose({
  active,
  range,
  focus,
  async show(place: CellPlace): Promise<void> {
    select(place);
    await nextTick();
    scrollTo(active.value);
  },
});
</script>

<template>
  <div
    ref="box"
    class="grid"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-rowcount="shownRows + 1"
    :aria-activedescendant="cellId(active)"
    :style="layout"
    @keydown="keyDown"
  >
    <div class="grid-row grid-header" role="row" aria-rowindex="1">
      <div class="grid-row-label" role="columnheader"><span class="visually-hidden">Row</span></div>
      <div
        v-for="(column, index) in columns"
        :key="index"
        class="grid-heading"
        :class="{ words: column.text, held: index === 0 }"
        role="columnheader"
        :title="column.hint ?? column.label"
        @mousedown="select({ row: 0, column: index }, { row: Infinity, column: index })"
      >
        <span class="grid-label">{{ column.label }}</span>
        <span class="grid-unit truncate">{{ column.unit }}</span>
      </div>
    </div>
    <div class="grid-body" role="rowgroup" :style="{ height: `${shownRows * ROW_HEIGHT}px` }">
      <div
        v-for="{ row, cells } in drawn"
        :key="row"
        class="grid-row"
        :class="{ current: row === active.row, shaded: isShaded?.(row) }"
        role="row"
        :aria-rowindex="row + 2"
        :style="{ top: `${row * ROW_HEIGHT}px` }"
      >
        <div
          class="grid-row-label"
          role="rowheader"
          @mousedown="
            select($event.shiftKey ? { ...active, column: 0 } : { row, column: 0 }, { row, column: Infinity })
          "
        >
          {{ row < rowCount ? row + 1 : '+' }}
        </div>
        <div
          v-for="(cell, column) in cells"
          :id="cellId({ row, column })"
          :key="column"
          class="grid-cell"
          :class="{ words: columns[column].text, held: column === 0, active: isActive(row, column) }"
          role="gridcell"
          :data-column="columns[column].label"
          :aria-selected="isSelected(row, column)"
          :aria-readonly="cell.readonly"
          :aria-invalid="cell.fault ? true : undefined"
          :title="cell.fault ?? (cell.text.length > ALWAYS_FITS ? cell.text : undefined)"
          @mousedown="press($event, row, column)"
          @mouseenter="drag($event, row, column)"
          @dblclick="openCell(false)"
        >
          <span v-if="cell.swatch" class="swatch" :style="{ background: cell.swatch }" />
          <span class="truncate" :class="{ 'grid-placeholder': !cell.text }">{{ cell.text || cell.placeholder }}</span>
          <span v-if="cell.suffix" class="grid-suffix">{{ cell.suffix }}</span>
          <input
            v-if="open && isActive(row, column)"
            ref="input"
            v-model="open.text"
            autocomplete="off"
            :aria-label="`${columns[column].label}, row ${row + 1}`"
            :list="columns[column].choices && `${id}-choices`"
            @blur="commit"
          />
          <template v-if="columns[column].choices && isActive(row, column) && !cell.readonly">
            <datalist v-if="open" :id="`${id}-choices`">
              <option v-for="choice in cell.choices ?? columns[column].choices" :key="choice" :value="choice" />
            </datalist>
            <template v-else>
              <ChevronDown class="grid-chevron" :size="14" aria-hidden="true" />
              <select tabindex="-1" :aria-label="columns[column].label" :value="cell.text" @change="choose">
                <option v-for="choice in cell.choices ?? columns[column].choices" :key="choice" :value="choice">
                  {{ choice }}
                </option>
              </select>
            </template>
          </template>
        </div>
      </div>
    </div>
  </div>
</template>
