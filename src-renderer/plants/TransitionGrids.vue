<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { transitionSheet } from './mode-sheets';

const props = defineProps<{ document: PlantDocument; unitIndex: number; currency: string }>();

const GRIDS = [
  { key: 'cost', title: 'Cost of a change', note: 'Type 0 for a free change. Empty a cell to bar that change.' },
  { key: 'jumpMw', title: 'Jump in a change', note: "How much wider the unit's ramps are across the change." },
] as const;

const grids = computed(() => {
  const names = props.document.draft.value.units[props.unitIndex].modes?.map(({ name }) => name) ?? [];
  return GRIDS.map((grid) => ({ ...grid, sheet: transitionSheet(props.unitIndex, names, grid.key, props.currency) }));
});
</script>

<template>
  <div class="grids">
    <div v-for="{ key, title, note, sheet } in grids" :key class="titled">
      <h2>{{ title }}</h2>
      <DraftSheet :document :sheet :label="title" />
      <p class="muted small">{{ note }}</p>
    </div>
  </div>
</template>

<style scoped>
.grids {
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  gap: var(--space-5);
  height: 100%;
}
.titled {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
</style>
