<script setup lang="ts">
import { FileBraces, FileSpreadsheet, FileText, Table } from '@lucide/vue';
import { computed } from 'vue';
import { burnsFuel } from '../../src-main/charts/fuel-rows';
import { EXTRACT_FORMATS, type ExtractKind, type ReportFormat } from '../../src-main/model/options/export-options';
import { call, type RunRecord } from '../api';
import { useLoadedStanding } from '../standing/loaded-standing';
import { doubtsAbout } from '../standing/standing-actions';
import ExportMenu, { type Export } from './ExportMenu.vue';

const { run } = defineProps<{ run: Pick<RunRecord, 'id' | 'cost' | 'state' | 'case'> }>();

const lacksPlan = computed(() => run.cost === null || run.state === 'running');

const { value: doubts } = useLoadedStanding(() => run.id, doubtsAbout);
const warning = computed(() =>
  doubts.value && !lacksPlan.value ? `Before you hand this plan on: ${doubts.value}.` : undefined,
);

const report = (format: ReportFormat): Pick<Export, 'command' | 'disabled' | 'save'> => ({
  command: `export-${format}`,
  disabled: lacksPlan.value,
  save: (options) => call('exports.run', { id: run.id, format, ...options }),
});

const extracts = (kind: ExtractKind, title: string) =>
  EXTRACT_FORMATS.map((format): Export => ({
    label: `${title} (${format.toUpperCase()})`,
    icon: format === 'csv' ? Table : FileSpreadsheet,
    startsGroup: format === 'csv',
    disabled: lacksPlan.value,
    save: (options) => call('exports.extract', { id: run.id, kind, format, ...options }),
  }));

const exports = computed<Export[]>(() => [
  { label: 'Report (PDF)', icon: FileText, ...report('pdf') },
  { label: 'Workbook (XLSX)', icon: FileSpreadsheet, ...report('xlsx') },
  { label: 'Schedule (CSV)', icon: Table, ...report('csv') },
  {
    label: 'Inputs (case file)',
    icon: FileBraces,
    command: 'export-case',
    save: () => call('cases.export', { runId: run.id }),
  },
  ...extracts('declaration', 'Declaration'),
  ...(burnsFuel(run.case) ? extracts('fuel-burn', 'Fuel burn') : []),
  ...extracts('margins', 'Margins'),
]);
</script>

<template>
  <ExportMenu :exports :choices="['paper', 'csvDialect']" :warning />
</template>
