<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import type { Fault } from '../../src-main/model/case';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { onSought } from '../editing/editor-context';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import UnitDetail from './UnitDetail.vue';
import { duplicateUnits, unitSheet } from './unit-sheet';

const props = defineProps<{ document: PlantDocument; currency: string; faults: Fault[] }>();
const emit = defineEmits<{ table: [text: string] }>();

const table = useTemplateRef('table');
const names = computed(() => props.document.draft.value.units.map(({ name }) => name));
const sheet = computed(() => unitSheet(props.currency, names.value));
const unitCount = computed(() => names.value.length);
const row = ref(0);
onSought(([, list, index]) => {
  if (list === 'units' && typeof index === 'number') row.value = index;
});

function duplicate(): void {
  const { first = 0, count = 0 } = table.value?.selected ?? {};
  props.document.change((plant) => duplicateUnits(plant, first, count));
  void table.value?.goTo(unitCount.value - count);
}
</script>

<template>
  <div class="units">
    <DraftSheet ref="table" v-model:row="row" :document :sheet label="Units" noun="unit" @table="emit('table', $event)">
      <AppButton :icon="Copy" :disabled="!table?.selected.count" @click="duplicate">Duplicate</AppButton>
    </DraftSheet>
    <UnitDetail v-if="unitCount > 0" :document :unit-index="Math.min(row, unitCount - 1)" :currency :faults />
    <EmptyState v-else title="No units yet">
      Copy your units in Excel, with or without their headings, click the first cell above and paste. Or type them in,
      one to a row: a unit needs its limits and a cost or heat curve, and the rest may stay empty.
    </EmptyState>
  </div>
</template>

<style scoped>
.units {
  display: grid;
  grid-template: minmax(170px, 1fr) clamp(250px, 37vh, 380px) / minmax(0, 1fr);
  gap: var(--space-3);
  height: 100%;
}
</style>
