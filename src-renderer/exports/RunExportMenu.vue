<script setup lang="ts">
import { FileBraces, FileSpreadsheet, FileText, Table } from '@lucide/vue';
import { computed } from 'vue';
import type { ReportFormat } from '../../src-main/model/options/export-options';
import { call, type RunSummary } from '../api';
import ExportMenu, { type Export } from './ExportMenu.vue';

const { run } = defineProps<{ run: Pick<RunSummary, 'id' | 'cost' | 'state'> }>();

const report = (format: ReportFormat): Pick<Export, 'command' | 'disabled' | 'save'> => ({
  command: `export-${format}`,
  disabled: run.cost === null || run.state === 'running',
  save: (options) => call('exports.run', { id: run.id, format, ...options }),
});

const exports = computed<Export[]>(() => [
  { label: 'Report (PDF)', icon: FileText, ...report('pdf') },
  { label: 'Workbook (XLSX)', icon: FileSpreadsheet, ...report('xlsx') },
  { label: 'Schedule (CSV)', icon: Table, ...report('csv') },
  {
    label: 'Margins (CSV)',
    icon: Table,
    disabled: report('csv').disabled,
    save: (options) => call('exports.run', { id: run.id, format: 'csv', csvTable: 'margins', ...options }),
  },
  {
    label: 'Inputs (case file)',
    icon: FileBraces,
    command: 'export-case',
    save: () => call('cases.export', { runId: run.id }),
  },
]);
</script>

<template>
  <ExportMenu :exports :choices="['paper', 'csvDialect']" />
</template>
