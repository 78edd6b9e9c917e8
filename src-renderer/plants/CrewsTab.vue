<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { useSelectedEntry } from '../editing/selected-entry';
import { crewSheet, crewUnitSheet } from './crew-sheets';

const props = defineProps<{ document: PlantDocument }>();

const plant = computed(() => props.document.draft.value);
const crews = crewSheet();
const { row, index, entry: crew } = useSelectedEntry('crews', () => plant.value.crews);
</script>

<template>
  <div class="crews">
    <div class="stack">
      <DraftSheet v-model:row="row" :document :sheet="crews" label="Crews" noun="crew" />
      <p class="muted small">
        A crew makes only so many starts within so many hours. A start counts when the unit comes on.
      </p>
    </div>
    <DraftSheet v-if="crew" :document :sheet="crewUnitSheet(plant, index)" label="Units of the crew">
      <h2 class="truncate">Units of {{ crew.name }}</h2>
    </DraftSheet>
  </div>
</template>

<style scoped>
.crews {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 720px) minmax(280px, 360px);
  align-items: start;
  gap: var(--space-5);
  height: 100%;
}
.crews > * {
  max-height: 100%;
}
h2 {
  line-height: var(--control-height);
}
</style>
