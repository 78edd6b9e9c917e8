<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { asOptions } from './choice-fields';
import ChoiceField from './ChoiceField.vue';
import FileRows from './FileRows.vue';
import ProblemBar from './ProblemBar.vue';
import { useTableReading } from './table-reading';
import type { TableSource } from './table-source';

/** What the two imports share: getting a table, the choices about its format, and the account of its reading. */
const props = defineProps<{
  title: string;
  advice: string;
  source: TableSource;
  label?: string;
  isRefused?: boolean;
}>();
const emit = defineEmits<{ accept: [] }>();

const { open, file, choose, close } = props.source;
const { preview, failure, busy } = useTableReading();
const isReady = computed(
  () => !busy.value && !props.isRefused && preview.value !== undefined && !preview.value.problem,
);
const headerRows = computed(() => [
  { value: 0, label: 'None' },
  ...(preview.value?.rows ?? []).map(({ line }) => ({ value: line, label: `Line ${line}` })),
]);

// Enter then imports, wherever the file or the last answer left the focus. It does so from a field already.
const importButton = useTemplateRef('importButton');
watch(
  isReady,
  (ready) =>
    ready && !document.activeElement?.matches('[role=dialog] :is(select, input)') && importButton.value?.$el.focus(),
  { flush: 'post' },
);

function accept(): void {
  if (!isReady.value) return;
  emit('accept');
  close();
}
</script>

<template>
  <AppButton :icon="FileUp" @click="open = true">{{ label ?? 'Import…' }}</AppButton>
  <AppDialog
    :open
    :title
    :description="file?.fileName"
    :width="file ? 1120 : 560"
    @update:open="close"
    @submit="accept"
  >
    <div v-if="!file" class="drop-zone">
      <EmptyState title="Drop a file here, or paste a table" :icon="FileUp">{{ advice }}</EmptyState>
    </div>
    <div v-else class="reading" :aria-busy="busy">
      <div class="choices">
        <ChoiceField
          v-if="(preview?.sheets.length ?? 0) > 1"
          name="sheet"
          :options="asOptions(preview?.sheets ?? [])"
        />
        <slot name="choices" />
        <h3>Format</h3>
        <ChoiceField name="headerRow" :options="headerRows" />
        <ChoiceField name="decimalMark" />
        <template v-if="!preview?.sheets.length">
          <ChoiceField name="separator" />
          <ChoiceField name="encoding" :options="preview?.encodings" />
        </template>
        <slot name="columns" />
      </div>
      <div v-if="!preview">
        <NoticeBar v-if="failure && !busy" tone="danger">{{ failure }}</NoticeBar>
        <p v-else class="muted" role="status">Reading…</p>
      </div>
      <div v-else class="account stack">
        <slot name="notice" />
        <ProblemBar v-if="preview.problem" :problem="preview.problem" />
        <slot v-else />
        <div v-if="preview.notes.length + preview.leftOut.length > 0" class="notes small">
          <ul v-if="preview.notes.length > 0" tabindex="0" aria-label="Notes">
            <li v-for="{ message } in preview.notes" :key="message">{{ message }}</li>
          </ul>
          <ul v-if="preview.leftOut.length > 0" tabindex="0" aria-label="Lines left out">
            <li v-for="{ lines, reason } in preview.leftOut" :key="reason">Left out {{ lines }}: {{ reason }}.</li>
          </ul>
        </div>
        <FileRows v-if="preview.rows.length > 0" :preview />
      </div>
    </div>
    <template #actions>
      <div class="others row">
        <AppButton :variant="file ? 'plain' : 'primary'" @click="choose">{{
          file ? 'Another file…' : 'Choose a file…'
        }}</AppButton>
        <slot name="actions" />
      </div>
      <AppButton @click="close">Cancel</AppButton>
      <AppButton v-if="file" ref="importButton" variant="primary" submit :disabled="!isReady">Import</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.drop-zone {
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius-large);
}
.reading {
  display: grid;
  grid-template: minmax(0, 1fr) / 340px minmax(0, 1fr);
  gap: var(--space-4);
  height: min(700px, 100vh - 196px);
}
.reading[aria-busy='true'] {
  cursor: progress;
}
.choices {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: 6px var(--space-2);
  overflow: auto;
}
.choices > :deep(:is(h3, .wide)) {
  grid-column: 1 / -1;
}
.choices > :deep(h3) {
  margin-top: var(--space-1);
}
.account {
  gap: var(--space-2);
  overflow: auto;
}
.account :deep(.import-scroller) {
  position: relative;
  flex: 1 1 0;
  min-height: 90px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  white-space: nowrap;
}
.notes {
  display: flex;
  flex: none;
  gap: var(--space-3);
}
.notes > ul {
  flex: 1;
  max-height: 108px;
  margin: 0;
  padding-left: var(--space-4);
  overflow: auto;
  overflow-wrap: anywhere;
}
.others {
  margin-right: auto;
}
</style>
