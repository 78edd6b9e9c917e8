<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { storeSheet } from './store-sheets';

const props = defineProps<{ document: PlantDocument; currency: string }>();
const sheet = computed(() => storeSheet(props.currency));
</script>

<template>
  <div class="stores stack">
    <DraftSheet :document :sheet label="Stores" noun="store" />
    <p class="muted small">
      Batteries and pumped storage. Each scenario says, under Initial state, how full they begin and end the day.
    </p>
  </div>
</template>

<style scoped>
.stores {
  max-height: 100%;
}
</style>
