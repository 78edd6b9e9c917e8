<script setup lang="ts" generic="Draft extends { name: string }">
import { Plus, Trash } from '@lucide/vue';
import { computed, nextTick, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { countOf } from '../../src-main/model/words';
import AppButton from '../ui/AppButton.vue';
import DataGrid from '../ui/grid/DataGrid.vue';
import type { CellBlock, GridCell } from '../ui/grid/grid';
import { type NumberQuestion, useNumberQuestion } from '../ui/number-questions';
import { showToast } from '../ui/toasts';
import { decimalMark, numberText, readTyped } from '../ui/typed-number';
import type { EditedDocument } from './edited-document';
import { claimSought, useEditor } from './editor-context';
import { type DoubtfulCell, findCell, readCell, type Sheet } from './sheet';
import { cellsInDoubt, enterBlock, settleCells } from './sheet-doubts';
import { toastWithUndo } from './toast-actions';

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
    suffix: column.suffix?.(draft.value, row),
    swatch: column.swatch?.(draft.value, row),
    choices: column.choicesAt?.(row),
  };
}

/** Cells that could not keep a doubtful text, for as long as they hold its usual reading. */
const provisional = shallowRef<DoubtfulCell[]>([]);
const stillProvisional = () =>
  provisional.value.filter(({ row, column, text }) => {
    const place = row < rowCount.value ? props.sheet.columns.at(column) : undefined;
    return place && readCell(draft.value, place, row) === readTyped(text);
  });
watch(draft, () => (provisional.value = stillProvisional()));

function write(block: CellBlock): void {
  const { document, sheet } = props;
  if (block.pasted && sheet.isForeignTable?.(block)) return emit('table', block.pasted);
  const before = draft.value;
  document.change((next) => {
    const { refused, totals, provisional: added } = enterBlock(next, sheet, block, decimalMark.value);
    if (refused.length === 1) showToast(`"${refused[0]}" was left out: its cell cannot take it.`);
    if (refused.length > 1)
      showToast(`${refused.length} values were left out, "${refused[0]}" first: no cell could take them.`);
    if (totals.length > 0) showToast(`The row "${totals[0]}" was left out, as a sum of the others.`);
    provisional.value = [...stillProvisional(), ...added];
  });
  if (block.pasted) emit('pasted', block, sheet.rowCount(before));
}

const question = computed((): NumberQuestion | undefined => {
  const { document, sheet } = props;
  const open = [...cellsInDoubt(draft.value, sheet), ...stillProvisional()];
  if (open.length === 0) return undefined;
  const cells = open.filter(({ column }) => column === open[0].column);
  return {
    place: sheet.columns[open[0].column].label,
    texts: cells.map(({ text }) => text),
    answer(reading) {
      provisional.value = provisional.value.filter((cell) => !cells.includes(cell));
      document.change((next) => settleCells(next, sheet, cells, reading));
    },
  };
});
useNumberQuestion(() => question.value);
onBeforeUnmount(() => {
  const [first] = provisional.value;
  if (first) showToast(`In ${props.label}, "${first.text}" was read as ${numberText(readTyped(first.text))}.`);
});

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
defineExpose({ goTo, addRow, selected });
</script>

<template>
  <div class="sheet" :class="{ compact }">
    <div v-if="compact" class="row">
      <AppButton :icon="Plus" :label="`Add ${noun}`" @click="addRow" />
      <AppButton :icon="Trash" :label="deleteLabel" :disabled="selected.count === 0" @click="removeRows" />
    </div>
    <div v-else-if="noun || $slots.default" class="row">
      <template v-if="noun">
        <slot name="add"
          ><AppButton :icon="Plus" @click="addRow">Add {{ noun }}</AppButton></slot
        >
        <AppButton :icon="Trash" :disabled="selected.count === 0" @click="removeRows">{{ deleteLabel }}</AppButton>
      </template>
      <slot />
    </div>
    <DataGrid
      ref="grid"
      :label
      :columns="sheet.columns"
      :row-count
      :is-shaded="sheet.isShaded"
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
