<script setup lang="ts">
import { Table } from '@lucide/vue';
import { call, type RunFilter } from '../api';
import ExportMenu, { type Export } from './ExportMenu.vue';

const { filter } = defineProps<{ filter?: RunFilter }>();

const exports: Export[] = [
  {
    label: 'This list (CSV)',
    icon: Table,
    command: 'export-csv',
    save: ({ csvDialect }) => call('exports.history', { filter, csvDialect }),
  },
];
</script>

<template>
  <ExportMenu :exports :choices="['csvDialect']" />
</template>
