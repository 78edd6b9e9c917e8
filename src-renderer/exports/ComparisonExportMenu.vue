<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { call } from '../api';
import ExportMenu, { type Export } from './ExportMenu.vue';

const { beforeId, afterId } = defineProps<{ beforeId: number; afterId: number }>();

const exports: Export[] = [
  {
    label: 'Comparison (PDF)',
    icon: FileText,
    command: 'export-pdf',
    save: ({ paper }) => call('exports.comparison', { beforeId, afterId, paper }),
  },
];
</script>

<template>
  <ExportMenu :exports :choices="['paper']" />
</template>
