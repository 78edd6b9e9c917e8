<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import type { ScenarioDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { initialSheet } from './keyed-sheets';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft }>();
const sheet = computed(() => initialSheet(props.plant, props.document.draft.value));
</script>

<template>
  <DraftSheet class="initial" :document :sheet label="Initial state">
    <p class="muted">
      Where each unit stands as period 1 begins. A day that follows an approved plan has this filled in.
    </p>
  </DraftSheet>
</template>

<style scoped>
.initial {
  max-height: 100%;
}
</style>
