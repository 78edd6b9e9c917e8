<script setup lang="ts">
import { call, type RunRecord } from '../api';
import { provideTableReading } from '../imports/table-reading';
import { useTableSource } from '../imports/table-source';
import MeterDialog from '../review/MeterDialog.vue';
import type { MeterFile } from './remaining-draft';

const { run } = defineProps<{ run: RunRecord }>();
const meters = defineModel<MeterFile>();

const source = useTableSource();
const { preview, choices } = provideTableReading(source.file, (file, choices) =>
  call('replans.previewMeters', { ...file, choices, runId: run.id }),
);

function accept(): void {
  if (source.file.value) meters.value = { ...source.file.value, choices: choices.value };
}
</script>

<template>
  <MeterDialog :source :preview :day="run.day" label="Import meters…" @accept="accept" />
</template>
