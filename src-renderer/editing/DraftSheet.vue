<script setup lang="ts" generic="Draft extends { name: string }">
import { Plus, Trash } from '@lucide/vue';
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue';
import type { DecimalMark } from '../../src-main/model/words/parse-number';
import { countOf } from '../../src-main/model/words';
import AppButton from '../ui/AppButton.vue';
import DataGrid from '../ui/grid/DataGrid.vue';
import type { CellBlock, GridCell } from '../ui/grid/grid';
import { showToast } from '../ui/toasts';
import { decimalMark, numberText, readTyped } from '../ui/typed-number';
import type { EditedDocument } from './edited-document';
import { claimSought, useEditor } from './editor-context';
import { findCell, readCell, type Sheet, writeBlock } from './sheet';
import { toastWithUndo, whileUnchanged } from './toast-actions';

/** With a `noun` for its rows, the sheet has buttons to add and delete them: above it, or beside a `compact` one. */
const props = defineProps<{
  document: EditedDocument<Draft>;
  sheet: Sheet<Draft>;
  label: string;
  noun?: string;
  compact?: boolean;
}>();
const emit = defineEmits<{ pasted: [block: CellBlock, rowsBefore: number]; table: [text: string] }>();
const currentRow = defineModel<number>('row', { default: 0 });

const { faultAt, current } = useEditor();
const grid = useTemplateRef<InstanceType<typeof DataGrid>>('grid');
const draft = computed(() => props.document.draft.value);
const rowCount = computed(() => props.sheet.rowCount(draft.value));

function cellAt(row: number, index: number): GridCell {
  const column = props.sheet.columns[index];
  const path = column.path?.(row, draft.value);
  return {
    text: numberText(readCell(draft.value, column, row) ?? undefined),
    fault: path && faultAt(path),
    readonly: column.locked?.(draft.value, row),
    placeholder: column.placeholder?.(draft.value, row),
    swatch: column.swatch?.(draft.value, row),
  };
}

function write(block: CellBlock, mark: DecimalMark = decimalMark.value): void {
  const { document, sheet } = props;
  if (block.pasted && sheet.isForeignTable?.(block)) return emit('table', block.pasted);
  const before = draft.value;
  document.change((next) => {
    const { refused, doubtful } = writeBlock(next, sheet, block, mark);
    if (refused.length === 1) showToast(`"${refused[0]}" was left out: its cell cannot take it.`);
    if (refused.length > 1)
      showToast(`${refused.length} values were left out, "${refused[0]}" first: no cell could take them.`);
    // A number that reads as it is shown needs no word.
    if (doubtful && !doubtful.includes(mark)) void nextTick(() => offerOtherMark(block, doubtful, mark));
  });
  if (block.pasted) emit('pasted', block, sheet.rowCount(before));
}

function offerOtherMark(block: CellBlock, text: string, mark: DecimalMark): void {
  const other = mark === '.' ? ',' : '.';
  showToast(`"${text}" was read as ${numberText(readTyped(text, mark))}.`, {
    label: `Read as ${numberText(readTyped(text, other))}`,
    run: whileUnchanged(props.document, () => write(block, other)),
  });
}

const selected = computed(() => {
  const { top = 0, bottom = 0 } = grid.value?.range ?? {};
  return { first: top, count: Math.max(0, Math.min(bottom + 1, rowCount.value) - top) };
});

const deleteLabel = computed(() => {
  const { count } = selected.value;
  return `Delete ${count > 1 ? `${count} ${props.noun}s` : props.noun}`;
});

async function goTo(row: number, column = 0): Promise<void> {
  await nextTick();
  grid.value?.focus();
  await grid.value?.show({ row, column });
}

function addRow(): Promise<void> {
  props.document.change((next) => props.sheet.growth?.addRows(next, 1));
  return goTo(rowCount.value - 1);
}

function removeRows(): Promise<void> {
  const { first, count } = selected.value;
  props.document.change((next) => props.sheet.removeRows?.(next, first, count));
  toastWithUndo(props.document, `Deleted ${countOf(count, props.noun ?? 'row')}.`);
  return goTo(first);
}

claimSought((path) => {
  const place = findCell(draft.value, props.sheet, path);
  if (place) void goTo(place.row, place.column);
  return place !== undefined;
});
watch(
  () => grid.value?.active,
  (place, before) => {
    if (!place || !before || (place.row === before.row && place.column === before.column)) return;
    currentRow.value = place.row;
    current.value =
      place.row < rowCount.value ? props.sheet.columns[place.column].path?.(place.row, draft.value) : undefined;
  },
);
function showCurrentRow(): void {
  if (grid.value?.active.row !== currentRow.value) void grid.value?.show({ row: currentRow.value, column: 0 });
}
watch(currentRow, showCurrentRow, { flush: 'post' });
onMounted(showCurrentRow);
defineExpose({ goTo, selected });
</script>

<template>
  <div class="sheet" :class="{ compact }">
    <div v-if="compact" class="row">
      <AppButton :icon="Plus" :label="`Add ${noun}`" @click="addRow" />
      <AppButton :icon="Trash" :label="deleteLabel" :disabled="selected.count === 0" @click="removeRows" />
    </div>
    <div v-else-if="noun || $slots.default" class="row">
      <template v-if="noun">
        <AppButton :icon="Plus" @click="addRow">Add {{ noun }}</AppButton>
        <AppButton :icon="Trash" :disabled="selected.count === 0" @click="removeRows">{{ deleteLabel }}</AppButton>
      </template>
      <slot />
    </div>
    <DataGrid
      ref="grid"
      :label
      :columns="sheet.columns"
      :row-count
      :cell-at
      :prompt="sheet.growth?.prompt"
      @write="write($event)"
    />
  </div>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-width: 0;
  min-height: 0;
}
.grid {
  flex: 1 1 auto;
}
.compact {
  flex-direction: row;
}
.compact > .row {
  flex: none;
  flex-flow: column;
}
</style>
