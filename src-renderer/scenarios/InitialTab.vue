<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import type { ScenarioDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { levelSheet } from '../stores/store-sheets';
import { initialSheet } from './initial-sheet';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft }>();
const scenario = computed(() => props.document.draft.value);
const sheet = computed(() => initialSheet(props.plant, scenario.value));
const levels = computed(() => levelSheet(props.plant, scenario.value));
</script>

<template>
  <div class="initial stack">
    <DraftSheet :document :sheet label="Initial state">
      <p class="muted">
        <slot>Where each unit stands as period 1 begins. A day that follows an approved plan has this filled in.</slot>
      </p>
    </DraftSheet>
    <DraftSheet v-if="levels.rowCount(scenario) > 0" class="levels" :document :sheet="levels" label="Store levels" />
  </div>
</template>

<style scoped>
.initial {
  max-height: 100%;
}
.levels {
  flex: none;
  max-height: 160px;
}
</style>
