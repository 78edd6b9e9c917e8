<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { declaredControl } from '../editing/declared';
import type { ScenarioDocument } from '../editing/documents';
import DraftNumber from '../editing/DraftNumber.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import EmptyState from '../ui/EmptyState.vue';
import { fuelPriceSheet } from './keyed-sheets';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft; plantId: number; currency: string }>();
const sheet = computed(() => fuelPriceSheet(props.plant, props.document.draft.value, props.currency));
</script>

<template>
  <div class="prices stack">
    <div class="fields">
      <DraftNumber v-bind="declaredControl(['scenario', 'co2Price'], currency)" />
      <DraftNumber v-bind="declaredControl(['scenario', 'co2CapTonnes'])" />
    </div>
    <DraftSheet v-if="sheet.rowCount(document.draft.value) > 0" :document :sheet label="Fuel prices and caps" />
    <EmptyState v-else title="This plant has no fuels">
      To price or cap a fuel here,
      <RouterLink :to="{ path: `/plants/${plantId}`, query: { field: 'plant.fuels' } }">add it to the plant</RouterLink>
      and give its units heat curves. Market prices are in the forecast.
    </EmptyState>
  </div>
</template>

<style scoped>
.prices {
  max-height: 100%;
}
</style>
