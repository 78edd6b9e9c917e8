<script setup lang="ts" generic="Row">
import { computed, useTemplateRef, watch } from 'vue';
import { useVisibleRows } from '../../ui/visible-rows';
import type { Column } from './column';

const HEADER_HEIGHT = 28;
const LEAST_FREE_COLUMN_WIDTH = 110;

/**
 * A table to read that draws only the rows in sight. `rows` may have holes, for those not yet loaded. One of more than twice
 * `mostRows` shows that many and scrolls. With `fill` it takes the room left in a flex column.
 */
const {
  rows,
  columns,
  mostRows = 12,
  rowHeight = HEADER_HEIGHT,
  fill,
} = defineProps<{
  label: string;
  columns: Column<Row>[];
  rows: readonly (Row | undefined)[];
  mostRows?: number;
  rowHeight?: number;
  fill?: boolean;
  isMarked?: (row: Row) => boolean;
}>();
const emit = defineEmits<{ shown: [indexes: number[]]; rowClick: [index: number, event: MouseEvent] }>();
defineSlots<
  Record<string, (cell: { row: Row; index: number }) => unknown> & {
    heading?: (of: { column: Column<Row> }) => unknown;
  }
>();

const box = useTemplateRef('box');
const { rows: indexes } = useVisibleRows(box, () => rows.length, rowHeight);
const shown = computed(() => indexes.value.map((index) => ({ index, row: rows[index] })));
watch(indexes, (now) => emit('shown', now));

const heightAbove = computed(() => (indexes.value[0] ?? 0) * rowHeight);
const heightBelow = computed(() => (rows.length - indexes.value.length) * rowHeight - heightAbove.value);
const leastWidth = computed(() => columns.reduce((sum, { width = LEAST_FREE_COLUMN_WIDTH }) => sum + width, 0));

defineExpose({ scrollToTop: () => box.value?.scrollTo({ top: 0 }) });
</script>

<template>
  <div
    ref="box"
    class="box"
    :class="{ fill }"
    :style="{
      '--header': `${HEADER_HEIGHT}px`,
      '--row': `${rowHeight}px`,
      maxHeight: fill || rows.length <= 2 * mostRows ? undefined : `${HEADER_HEIGHT + (mostRows + 0.5) * rowHeight}px`,
    }"
    role="group"
    :aria-label="label"
    tabindex="0"
  >
    <div :style="{ paddingBottom: `${heightBelow}px`, minWidth: `${leastWidth}px` }">
      <table class="table" :aria-label="label" :aria-rowcount="rows.length + 1">
        <thead>
          <tr aria-rowindex="1">
            <th
              v-for="column in columns"
              :key="column.label"
              :class="{ number: column.number }"
              :style="{ width: column.width && `${column.width}px` }"
              :aria-sort="column.sorted"
              scope="col"
            >
              <slot name="heading" :column>{{ column.label }}</slot>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-if="heightAbove > 0" :style="{ height: `${heightAbove}px` }" aria-hidden="true" />
          <tr
            v-for="{ index, row } in shown"
            :key="index"
            :class="{ marked: row && isMarked?.(row) }"
            :aria-rowindex="index + 2"
            @click="emit('rowClick', index, $event)"
          >
            <td v-if="!row" class="muted" :colspan="columns.length">…</td>
            <template v-else>
              <td
                v-for="column in columns"
                :key="column.label"
                :class="{ number: column.number }"
                :title="column.text?.(row)"
              >
                <slot v-if="column.id" :name="column.id" :row :index />
                <template v-else>{{ column.text?.(row) }}</template>
              </td>
            </template>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.box {
  position: relative;
  flex: none;
  overflow: auto;
  overflow-anchor: none;
  scroll-padding-top: var(--header);
}
.fill {
  flex: 1;
  min-height: 0;
}
.table {
  border-collapse: separate;
  border-spacing: 0;
  table-layout: fixed;
}
.table th,
.table td {
  height: var(--row);
  padding-block: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.table thead th {
  height: var(--header);
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--surface);
}
tbody tr:hover {
  background: var(--surface-muted);
}
tbody tr.marked {
  background: var(--accent-soft);
}
</style>
