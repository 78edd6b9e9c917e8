<script setup lang="ts">
import { computed, ref } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { onSought } from '../editing/editor-context';
import SelectField from '../ui/SelectField.vue';
import { stepSheet } from './rule-sheets';
import { unitPath } from './settings';
import { tierNames } from './start-tier-sheet';

const props = defineProps<{ document: PlantDocument; unitIndex: number }>();

const tiers = computed(() =>
  tierNames(props.document.draft.value.units[props.unitIndex]).map((label, value) => ({ label, value })),
);
const wanted = ref(0);
const tier = computed(() => Math.min(wanted.value, tiers.value.length - 1));
const sheet = computed(() => stepSheet(unitPath(props.unitIndex, 'startCosts', tier.value, 'runUp')));

onSought(([, , , key, index]) => {
  if (key === 'startCosts' && typeof index === 'number') wanted.value = index;
});
</script>

<template>
  <template v-if="tiers.length > 0">
    <div v-if="tiers.length > 1" class="fields">
      <SelectField :model-value="tier" label="Start tier" :options="tiers" @update:model-value="wanted = $event" />
    </div>
    <DraftSheet :key="tier" :document :sheet label="Run-up" noun="step" compact />
    <p class="muted small">The last step ends as the unit comes on. A step of 0 MW is notice or warming.</p>
  </template>
  <p v-else class="muted">A run-up belongs to a start tier. Give the unit one under Start costs.</p>
</template>
