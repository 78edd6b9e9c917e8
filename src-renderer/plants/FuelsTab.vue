<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, watchEffect } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import DraftText from '../editing/DraftText.vue';
import AppButton from '../ui/AppButton.vue';
import { fuelSheet, hasMeasures } from './fuel-sheet';

const props = defineProps<{ document: PlantDocument; currency: string }>();

const plant = computed(() => props.document.draft.value);
const showsMeasures = ref(false);
watchEffect(() => hasMeasures(plant.value) && (showsMeasures.value = true));
const sheet = computed(() => fuelSheet(props.currency, showsMeasures.value ? (plant.value.fuels ?? []) : undefined));
</script>

<template>
  <div class="fuels stack" :class="{ narrow: !showsMeasures }">
    <div class="fields"><DraftText :path="['plant', 'currency']" label="Currency" placeholder="as in EUR" /></div>
    <p class="muted">A fuel prices the heat curves of the units that burn it. A scenario can set the day's price.</p>
    <DraftSheet :document :sheet label="Fuels" noun="fuel">
      <AppButton v-if="!showsMeasures" variant="quiet" :icon="Plus" @click="showsMeasures = true">
        Measures and gas day
      </AppButton>
    </DraftSheet>
    <p v-if="showsMeasures" class="muted small">
      A fuel is priced, capped and reported in its measure. Tonnes and Sm³ need a heating value, on the same basis (net
      or gross) as the heat curves.
    </p>
  </div>
</template>

<style scoped>
.fuels {
  max-width: 1100px;
  max-height: 100%;
}
.narrow {
  max-width: 760px;
}
</style>
